// Holds every import to the table of layers in docs/architecture.md: a folder imports only from rows above its own.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';

const TABLE = /^## Layers$[\s\S]*?^```text\n([\s\S]*?)^```/m;
const IMPORT = /(?:\bfrom|\bimport\(?) ?'((?:\.|node:)[^']*)'/g;

const rows = TABLE.exec(readFileSync('docs/architecture.md', 'utf8'))[1].trim().split('\n');
const rowOf = new Map(rows.flatMap((row, index) => row.match(/[\w-]+(?=\/)/g).map((folder) => [folder, index])));

/** `harness/store/facts.ts` is in `store`, and `solvers/greedy.ts` in `solvers`. */
const folderOf = (path) => path.replace(/^harness\//, '').split('/')[0];

function fault(file, specifier) {
  const from = folderOf(file);
  if (specifier.startsWith('node:')) return from === 'scoring' ? 'scoring is pure, and runs in a page too' : undefined;
  const target = join(dirname(file), specifier);
  const to = folderOf(target);
  if (to === from) return undefined;
  if (from === 'solvers' && to !== 'support' && !target.startsWith('harness/problems/depot')) {
    return 'a strategy imports only the built-in problem';
  }
  if (to === 'solvers' && from !== 'built-in') return 'the harness reaches strategies only through built-in/';
  return rowOf.get(to) < rowOf.get(from) ? undefined : `${to}/ is not in a row above ${from}/`;
}

function faultsIn(file) {
  if (!rowOf.has(folderOf(file))) return [`${file}: its folder is not in the table`];
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, specifier]) => {
    const reason = fault(file, specifier);
    return reason ? [`${file} imports ${specifier}: ${reason}`] : [];
  });
}

const faults = ['harness', 'solvers']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path.replaceAll('\\', '/'))))
  .filter(
    (file) => /\.tsx?$/.test(file) && !/\.test\.ts$|^harness\/(testing\/|index\.ts)|^solvers\/examples\//.test(file),
  )
  .flatMap(faultsIn);

if (faults.length > 0) {
  console.error(`${faults.join('\n')}\nSee "Layers" in docs/architecture.md.`);
  process.exitCode = 1;
}
