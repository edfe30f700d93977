// Bundles the scripts and styles of the report, which carries them inline, and of the class server's page.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function bundlePage() {
  bundle('harness/report/page', 'dist/page');
  bundle('harness/server/page', 'dist/class-page');
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`harness/server/page/${name}`, `dist/class-page/${name}`);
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

/** The notices of the packages that reached the bundle, which their licences require in every copy. */
function licences(inputs) {
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const folders = new Set(used.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, '');
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled into a page, but has no licence file`);
    return `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
  });
  // A browser drops carriage returns before it hashes the script for the page's policy.
  return notices.join('\n\n\n').replaceAll('\r', '').replaceAll('*/', '* /');
}
