// The build command of a JavaScript or TypeScript upload: `node bundle.cjs FOLDER MAIN`. It runs in the sandbox, as one
// file in the folder that bundler-kit.ts makes.
import { readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundleScript, loaderFor } from './bundle-script.ts';

const STARTED = 'depot-bundle.cjs';
const START_MODULE =
  "process.argv[1] = require('node:path').join(__dirname, 'depot-bundle.mjs');\nimport('./depot-bundle.mjs');\n";
const ENDINGS = ['', '.ts', '.js', '.json', '/index.ts', '/index.js'];

/** The sandbox is what hides other files. This makes an upload build alike without it, and gives a plain message. */
function ownFilesOnly(root: string, kit: string): Plugin {
  const isOwn = (path: string): boolean => path.startsWith(root + sep);
  const isFile = (path: string): boolean => {
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  };
  const refusal = (name: string) => ({
    errors: [{ text: `${name} is not among the team's files or Node's own modules` }],
  });
  return {
    name: 'upload',
    setup(build) {
      build.onResolve({ filter: /(?:)/ }, ({ path, importer }) => {
        if (!isOwn(importer)) return isOwn(path) ? { path } : undefined;
        if (isBuiltin(path) || path === 'depot-judge') return undefined;
        const wanted = resolve(dirname(importer), path);
        const found = [...ENDINGS.map((ending) => resolve(wanted + ending)), wanted.replace(/js$/, 'ts')].find(isFile);
        return found && isOwn(found) && path.startsWith('.') ? { path: found } : refusal(`"${path}"`);
      });
      // A computed path, as in require('./lib/' + name), is expanded on the disk and comes straight here.
      build.onLoad({ filter: /(?:)/ }, ({ path }) => {
        if (isOwn(path)) return { contents: readFileSync(path), loader: loaderFor(path) };
        return [join(kit, 'host.js'), join(kit, 'library.js')].includes(path)
          ? undefined
          : refusal('a file that this path may mean');
      });
    },
  };
}

async function bundleUpload(folder: string, main: string): Promise<void> {
  const [root, kit] = [realpathSync(folder), dirname(realpathSync(process.argv[1]))];
  const entry = join(root, relative(folder, main));
  const bundle = await bundleScript({
    entry,
    text: readFileSync(entry, 'utf8'),
    root,
    hostFolder: kit,
    library: join(kit, 'library.js'),
    plugin: ownFilesOnly(root, kit),
  });
  if (bundle.error !== null) {
    console.error(bundle.error);
    process.exitCode = 1;
    return;
  }
  // Node lets a computed path leave out its ending, and esbuild does not.
  const code = bundle.code.replace(
    'var fn = map[path];',
    `var fn = ${JSON.stringify(ENDINGS)}.map((ending) => map[path + ending]).find(Boolean);`,
  );
  for (const [name, content] of new Map([
    [STARTED, START_MODULE],
    [bundle.name, code],
  ])) {
    rmSync(join(root, name), { force: true });
    writeFileSync(join(root, name), content);
  }
}

bundleUpload(process.argv[2], process.argv[3]).catch((error: unknown) => {
  console.error(String(error));
  process.exitCode = 1;
});
