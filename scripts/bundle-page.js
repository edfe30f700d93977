// Bundles the scripts and styles of the report and of `similar`, which carry them inline, and of the class site.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { licences } from './licences.js';

export function bundlePage() {
  bundle('harness/web/report', { outdir: 'dist/page', charset: 'utf8' });
  bundle('harness/web/similar', { outdir: 'dist/similar-page', charset: 'utf8' });
  // What the site imports with `import()`, such as the staff's pages and each language, is fetched only when wanted.
  bundle('harness/web/site', {
    outdir: 'dist/class-page',
    format: 'esm',
    splitting: true,
    charset: 'utf8',
    loader: { '.woff2': 'file' },
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`harness/web/site/${name}`, `dist/class-page/${name}`);
}

function bundle(source, options) {
  const { metafile } = buildSync({
    entryPoints: [
      { in: `${source}/main.tsx`, out: 'page' },
      { in: `${source}/page.css`, out: 'page' },
    ],
    target: ['chrome111', 'firefox115', 'safari16.4'],
    bundle: true,
    minify: true,
    metafile: true,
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
