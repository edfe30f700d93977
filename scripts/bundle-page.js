// Bundles the report's script and style, which every page carries inline.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function bundlePage() {
  const { metafile } = buildSync({
    entryPoints: [
      { in: 'harness/report/page/main.tsx', out: 'page' },
      { in: 'harness/report/page/page.css', out: 'page' },
    ],
    outdir: 'dist/page',
    target: ['chrome111', 'firefox115', 'safari16.4'],
    bundle: true,
    minify: true,
    metafile: true,
  });
  const script = 'dist/page/page.js';
  writeFileSync(script, `/*!\n${licences(metafile.outputs[script].inputs)}\n*/\n${readFileSync(script, 'utf8')}`);
}

/** The notices of the packages that reached the bundle, which their licences require in every copy. */
function licences(inputs) {
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const folders = new Set(used.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, '');
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled into the report, but has no licence file`);
    return `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
  });
  // A browser drops carriage returns before it hashes the script for the page's policy.
  return notices.join('\n\n\n').replaceAll('\r', '').replaceAll('*/', '* /');
}
