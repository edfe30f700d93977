// Bundles the scripts and styles of the report, which carries them inline, and of the class server's page.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { licences } from './licences.js';

export function bundlePage() {
  bundle('harness/web/report', 'dist/page');
  bundle('harness/web/site', 'dist/class-page');
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`harness/web/site/${name}`, `dist/class-page/${name}`);
}

function bundle(source, outdir) {
  const { metafile } = buildSync({
    entryPoints: [
      { in: `${source}/main.tsx`, out: 'page' },
      { in: `${source}/page.css`, out: 'page' },
    ],
    outdir,
    target: ['chrome111', 'firefox115', 'safari16.4'],
    bundle: true,
    minify: true,
    metafile: true,
  });
  const script = `${outdir}/page.js`;
  writeFileSync(script, `/*!\n${licences(metafile.outputs[script].inputs)}\n*/\n${readFileSync(script, 'utf8')}`);
}
