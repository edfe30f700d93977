// Bundles the scripts and styles of the report and of `similar`, which carry them inline, and of the class site.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.js';

/**
 * A language is one file, and `import()` keeps all that a file exports. So in a page, `messages/` gets a copy whose
 * last export, `staff`, is empty. The staff's pages load the file itself.
 */
const withoutStaffSentences = {
  name: 'without-staff-sentences',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^\.\/locales\// }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      suffix: '?common',
    }));
    onLoad({ filter: /[\\/]locales[\\/]/ }, ({ path, suffix }) => {
      if (suffix !== '?common') return undefined;
      const contents = readFileSync(path, 'utf8').replace(/^export const staff\b[\s\S]*/m, 'export const staff = {};');
      return { contents, loader: 'ts' };
    });
  },
};

export async function bundlePage() {
  await bundle('harness/web/report', { outdir: 'dist/page', charset: 'utf8' });
  await bundle('harness/web/similar', { outdir: 'dist/similar-page', charset: 'utf8' });
  // What the site imports with `import()`, such as the staff's pages and each language, is fetched only when wanted.
  await bundle('harness/web/site', {
    outdir: 'dist/class-page',
    format: 'esm',
    splitting: true,
    charset: 'utf8',
    loader: { '.woff2': 'file' },
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`harness/web/site/${name}`, `dist/class-page/${name}`);
}

async function bundle(source, options) {
  const { metafile } = await build({
    entryPoints: [
      { in: `${source}/main.tsx`, out: 'page' },
      { in: `${source}/page.css`, out: 'page' },
    ],
    target: ['chrome111', 'firefox115', 'safari16.4'],
    bundle: true,
    minify: true,
    metafile: true,
    plugins: [withoutStaffSentences],
    ...options,
  });
  // zod tries `eval` as it loads, which the pages' policy forbids and Firefox reports as an error.
  if (Object.keys(metafile.inputs).some((path) => path.includes('node_modules/zod/')))
    throw new Error(`${source} imports a file that imports zod; move what it needs to a file that does not`);
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    const notices = /\.(js|css)$/.test(file) && licences(inputs);
    if (notices) writeFileSync(file, `/*!\n${notices}\n*/\n${readFileSync(file, 'utf8')}`);
  }
}
