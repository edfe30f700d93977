import { chmodSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../support/package-files.ts';

export const NOBODY = { uid: 65_534, gid: 65_534 };

/** Tests that root runs as an ordinary user need an install that this user can read. A checkout in /root is not one. */
export async function setup({ provide }) {
  const own = { node: process.execPath, bin: packageFile('dist/harness/cli/main.js') };
  const isReadable = async () =>
    !(await execa(own.node, [own.bin, '--version'], { ...NOBODY, cwd: '/', reject: false })).failed;
  if (process.getuid?.() !== 0 || (await isReadable())) return provide('publicInstall', own);

  const folder = mkdtempSync(join(tmpdir(), 'depot-judge-install-'));
  chmodSync(folder, 0o755);
  const { packages } = JSON.parse(readFileSync(packageFile('package-lock.json'), 'utf8'));
  const dependencies = Object.keys(packages).filter(
    (path) => path && !packages[path].dev && existsSync(packageFile(path)),
  );
  for (const path of ['package.json', 'dist', 'instances', ...dependencies]) {
    cpSync(packageFile(path), join(folder, path), { recursive: true });
  }
  const copy = { node: join(folder, 'bin/node'), bin: join(folder, 'dist/harness/cli/main.js') };
  cpSync(own.node, copy.node);
  await execa('chmod', ['-R', 'a+rX', folder]);
  provide('publicInstall', copy);
  return () => rmSync(folder, { recursive: true, force: true });
}
