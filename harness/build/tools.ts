import { execFile } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { findTool } from '../execution/find-tool.ts';
import { isWithin, SYSTEM_FOLDERS } from '../execution/sandbox.ts';
import { HarnessError } from '../support/errors.ts';
import { NODE } from './languages.ts';

/** A compiler or interpreter on this machine. */
export interface Tool {
  readonly path: string;
  readonly version: string;
  /** What the sandbox must show, beyond the system's folders, for it to work. */
  readonly mounts: readonly string[];
}

const PACKAGES: Readonly<Record<string, string>> = { 'g++': 'g++', gcc: 'gcc', python3: 'python3' };

/** The command that installs a tool, where we know one. */
export function installHint(name: string): string {
  if (name === NODE) return 'name the folders that Node needs in DEPOT_JUDGE_MOUNTS';
  if (!Object.hasOwn(PACKAGES, name)) return `install ${name} and put it on PATH`;
  if (process.platform === 'darwin') return 'xcode-select --install';
  return process.platform === 'linux' ? `sudo apt-get install ${PACKAGES[name]}` : `install ${name} and put it on PATH`;
}

/** Throws a `HarnessError` if the tool is not installed. */
export async function inspectTool(name: string): Promise<Tool> {
  if (name === NODE) return toolAt(process.execPath, `node ${process.version}`);
  const found = findTool(name);
  if (!found) throw new HarnessError(`${name} is not installed; to mend it: ${installHint(name)}`);
  if (/^(python|pypy)[\d.]*$/.test(basename(name))) return await inspectPython(found);
  const path = followIntoSystem(found);
  const { size, mtimeMs } = statSync(path);
  // Not every tool knows --version.
  const version = (await outputOf(path, ['--version']))?.split('\n').find((line) => /\d/.test(line));
  return toolAt(path, version?.trim() ?? `${basename(path)} (${size} bytes, ${new Date(mtimeMs).toISOString()})`);
}

/** The `python3` on PATH is often a version manager's script, which could not work in the sandbox. */
async function inspectPython(found: string): Promise<Tool> {
  const script = 'import sys; print(sys.executable, sys.version.split()[0], sys.base_prefix, sys.prefix, sep="\\n")';
  const answer = await outputOf(found, ['-I', '-X', 'utf8', '-c', script]);
  if (!answer) throw new HarnessError(`${found} does not start; to mend it: ${installHint('python3')}`);
  const [executable, version, ...prefixes] = answer.trim().split(/\r?\n/);
  const path = prefixes[0] === prefixes[1] ? followIntoSystem(executable) : executable;
  return { path, version: `Python ${version}`, mounts: [...new Set(prefixes)].filter((prefix) => !inSystem(prefix)) };
}

function toolAt(path: string, version: string): Tool {
  const extra = (process.env.DEPOT_JUDGE_MOUNTS ?? '').split(delimiter).filter(Boolean);
  // Debian keeps a Java runtime's settings apart from it.
  const javaSettings =
    /^java/.test(basename(path)) && process.platform === 'linux'
      ? readdirSync('/etc').filter((name) => name.startsWith('java'))
      : [];
  const mounts = [...(inSystem(path) ? [] : [installationOf(path)]), ...javaSettings.map((name) => `/etc/${name}`)];
  return { path, version, mounts: [...mounts, ...extra.map((folder) => resolve(folder))] };
}

/** The folder of `bin/` and `lib/` that a tool came in, unless that holds the user's own files as well. */
function installationOf(path: string): string {
  const prefix = dirname(dirname(path));
  const personal = [homedir(), join(homedir(), '.local'), process.cwd(), tmpdir()].some(
    (own) => prefix === '/' || isWithin(own, prefix),
  );
  return !personal && basename(dirname(path)) === 'bin' && existsSync(join(prefix, 'lib')) ? prefix : path;
}

function inSystem(path: string): boolean {
  return SYSTEM_FOLDERS.some((folder) => isWithin(path, folder));
}

/** Follows only the links that would dangle in the sandbox: `clang++` links to `clang`, yet its name matters. */
function followIntoSystem(path: string): string {
  const real = join(realpathSync(dirname(path)), basename(path));
  if (!lstatSync(real).isSymbolicLink() || (inSystem(real) && inSystem(realpathSync(real)))) return real;
  const target = resolve(dirname(real), readlinkSync(real));
  return isWithin(realpathSync(real), installationOf(real)) ? real : followIntoSystem(target);
}

/** Node's own `execFile`, since a run whose builds are cached has no other cause to load execa. */
function outputOf(path: string, args: readonly string[]): Promise<string | undefined> {
  return new Promise((done) => {
    const options = { timeout: 60_000, env: { ...process.env, LC_ALL: 'C' } };
    execFile(path, args, options, (error, stdout, stderr) => done(error ? undefined : stdout || stderr)).stdin?.end();
  });
}
