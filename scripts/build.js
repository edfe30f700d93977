// Compiles the sources into dist/ and adds the files that the compiler does not carry over.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleCommand } from './bundle-command.js';
import { bundlePage } from './bundle-page.js';
import { packGrammars } from './pack-grammars.js';
import { writeSettingFiles } from './write-setting-files.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
for (const path of ['harness/execution/supervisor', 'harness/doctor/probe', 'harness/cli/least-node.js']) {
  cpSync(path, `dist/${path}`, { recursive: true });
}
await writeSettingFiles();
packGrammars();
await bundlePage();
await bundleCommand();
chmodSync('dist/harness/cli/main.js', 0o755);
