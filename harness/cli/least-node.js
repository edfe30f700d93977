// Ends the process on a Node outside the `engines` of package.json. It imports nothing and uses no recent syntax, so
// that an old Node gets this far, and it is JavaScript because a fresh clone runs it before anything is built.
const [major, minor] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(`error: depot-judge needs Node 20.19, 22.12 or later, and this is Node ${process.versions.node}`);
  process.exit(3);
}
