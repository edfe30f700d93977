// Joins the command's modules into one file. Node spends longer finding and linking some hundreds of small ones than a
// small tournament takes to play. It is CommonJS so that a module, and the packages that it needs, still load only
// when a command asks for them. The libraries and threads use the modules that tsc left in dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { licences } from './licences.js';

const FOLDER = 'dist/harness/cli';

/** The packages that nearly every command needs, and those whose default export `require` would not give. */
const JOINED_PACKAGES = /^(zod|commander|chalk|p-limit|pure-rand|jsep|string-argv|tinyqueue)(\/|$)/;

/** Parsing the joined file is a third of a command's start, so the build stores it parsed. Another Node parses it anew. */
const LOADER = `import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const address = new URL('program.joined.js', import.meta.url);
const options = { filename: fileURLToPath(address), cachedData: readFileSync(new URL('program.cache', address)) };
new Script(readFileSync(address, 'utf8'), options).runInThisContext()(createRequire(address), address);
`;

const joining = {
  name: 'joining',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^[\w@]/ }, ({ path, importer }) => {
      const isOurs = /[\\/]dist[\\/](harness|solvers)[\\/]/.test(importer);
      return isOurs && !JOINED_PACKAGES.test(path) ? { path, external: true } : undefined;
    });
    // A module finds its neighbours from its own address, so each keeps the one that it had.
    onLoad({ filter: /[\\/]dist[\\/](harness|solvers)[\\/].*\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('import.meta.url')) return undefined;
      const address = JSON.stringify(`./${relative(FOLDER, path).replaceAll(sep, '/')}`);
      return { contents: `const ownAddress = new URL(${address}, joinedAddress).href;\n${source}` };
    });
  },
};

export async function bundleCommand() {
  const outfile = `${FOLDER}/program.joined.js`;
  const { metafile } = await build({
    entryPoints: [`./${FOLDER}/program.js`],
    outfile,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    metafile: true,
    // Code that comes from V8's cache cannot call import().
    supported: { 'dynamic-import': false },
    // Node reads text that is all ASCII much faster, and comments are the only other text.
    minifyWhitespace: true,
    lineLimit: 120,
    // V8 compiles a function at once, and so into its cache, only if it stands in parentheses.
    banner: { js: `(function (require, joinedAddress) { 'use strict';` },
    footer: { js: '})' },
    define: { 'import.meta.url': 'ownAddress' },
    plugins: [joining],
  });
  writeFileSync(`${FOLDER}/LICENCES.txt`, `${licences(metafile.outputs[outfile].inputs)}\n`);
  writeFileSync(`${FOLDER}/program.cache`, new Script(readFileSync(outfile, 'utf8')).createCachedData());
  writeFileSync(`${FOLDER}/program.js`, LOADER);
}
