import { execFile } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { findTool } from '../../execution/find-tool.ts';
import { installCommand } from '../../execution/install-command.ts';
import { isWithin, SYSTEM_FOLDERS } from '../../execution/sandbox.ts';
import { HarnessError } from '../../support/errors.ts';
import { NODE } from './languages.ts';
import { type Packages, packagesIn } from './python-packages.ts';

/** A compiler or interpreter on this machine. */
export interface Tool {
  readonly path: string;
  readonly version: string;
  /** What the sandbox must show, beyond the system's folders, for it to work. */
  readonly mounts: readonly string[];
  /** The variables that it needs. */
  readonly env?: Readonly<Record<string, string>>;
  /** For Python, what is installed in its environment. */
  readonly packages?: Packages;
}

/** The command that installs a tool, where we know one. */
export function installHint(name: string): string {
  if (name === NODE) return 'name the folders that Node needs in DEPOT_JUDGE_MOUNTS';
  const isKnown = name === 'g++' || name === 'gcc' || name === 'python3' || name === 'javac' || name === 'rustc';
  return isKnown ? installCommand(name) : `install ${name} and put it on PATH`;
}

/** Throws a `HarnessError` if the tool is not installed. */
export async function inspectTool(name: string): Promise<Tool> {
  if (name === NODE) return toolAt(process.execPath, `node ${process.version}`);
  const isPython = /^(python|pypy)[\d.]*$/.test(basename(name));
  const found = isPython && process.platform === 'win32' ? windowsPythons(name) : [findTool(name) ?? []].flat();
  if (found.length === 0) throw new HarnessError(`${name} is not installed; to fix it: ${installHint(name)}`);
  if (isPython) return await inspectPython(found);
  const path = followIntoSystem(await behindVersionManager(name, found[0]));
  const { size, mtimeMs } = statSync(path);
  // Not every tool knows --version.
  const version = (await outputOf(path, ['--version']))?.split('\n').find((line) => /\d/.test(line));
  return toolAt(path, version?.trim() ?? `${basename(path)} (${size} bytes, ${new Date(mtimeMs).toISOString()})`);
}

/** rustup, jenv and their like put a link or a script on PATH that reads the user's settings, which the sandbox hides. */
async function behindVersionManager(name: string, found: string): Promise<string> {
  let home: string | undefined;
  if (name === 'rustc' || name === 'cargo') home = await outputOf(findTool('rustc') ?? found, ['--print', 'sysroot']);
  if (name === 'javac' || name === 'java') {
    // Another `java` on PATH may be too old for the classes that this compiler makes.
    const javac = findTool('javac');
    const isScript = javac !== undefined && readFileSync(javac, 'latin1').startsWith('#!');
    const settings = isScript ? await outputOf(javac, ['-J-XshowSettings:properties', '-version']) : undefined;
    home = /java\.home = (.+)/.exec(settings ?? '')?.[1] ?? (javac && dirname(dirname(realpathSync(javac))));
  }
  return (home && findTool(join(home.trim(), 'bin', name))) || found;
}

/**
 * All that may be Python on Windows. The Store's is an alias that can be started but not examined, and without it a
 * `python.exe` that only advertises the Store may come first on PATH.
 */
export function windowsPythons(name: string, folders = (process.env.PATH ?? '').split(delimiter)): string[] {
  const names = /^python3?$/.test(name) ? ['python', 'python3', 'py'] : [name];
  const listed = (path: string): boolean => {
    try {
      return readdirSync(dirname(path)).some((entry) => entry.toLowerCase() === basename(path).toLowerCase());
    } catch {
      return false;
    }
  };
  return names.flatMap((one) => folders.filter(Boolean).map((folder) => resolve(folder, `${one}.exe`))).filter(listed);
}

/** The current folder is dropped from the path first, since it may hold a team's `site.py`. */
const DESCRIBE_PYTHON = `import sys
sys.path = [folder for folder in sys.path if folder]
import site
user = site.getusersitepackages() if site.ENABLE_USER_SITE else ""
about = [sys.executable, sys.version.split()[0], sys.base_prefix, sys.prefix, site.getuserbase(), user]
print("depot", *about, *site.getsitepackages(), "depot", sep="\\n")`;

/** numpy would start a thread for each core, and their waiting would be charged to the program. */
const ONE_THREAD = { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** The first that answers. The `python3` on PATH is often a version manager's script, which could not work in the sandbox. */
export async function inspectPython(candidates: readonly string[]): Promise<Tool> {
  for (const candidate of candidates) {
    const answer = await outputOf(candidate, ['-E', '-X', 'utf8', '-c', DESCRIBE_PYTHON]);
    const lines = /^depot\r?\n([\s\S]*)\ndepot/m.exec(answer ?? '')?.[1].split(/\r?\n|\r/);
    if (!lines) continue;
    const [executable, version, base, prefix, userBase, userSite, ...sites] = lines;
    const path = base === prefix && process.platform !== 'win32' ? followIntoSystem(executable) : executable;
    // `pip install` puts packages there when it may not write to the system's folders.
    const userSites = userSite !== '' && existsSync(userSite) ? [userSite] : [];
    return {
      path,
      version: `Python ${version}`,
      mounts: [...new Set([base, prefix, ...userSites, ...extraMounts()])].filter((folder) => !inSystem(folder)),
      env: { ...ONE_THREAD, ...(userSites.length > 0 && { PYTHONUSERBASE: userBase }) },
      packages: packagesIn(prefix, [...userSites, ...sites]),
    };
  }
  throw new HarnessError(`${candidates[0]} does not start; to fix it: ${installHint('python3')}`);
}

function toolAt(path: string, version: string): Tool {
  return { path, version, mounts: mountsOf(path) };
}

/** What the sandbox must show for the tool at this path to work. */
export function mountsOf(path: string): string[] {
  // Debian keeps a Java runtime's settings apart from it.
  const javaSettings =
    /^java/.test(basename(path)) && process.platform === 'linux'
      ? readdirSync('/etc').filter((name) => name.startsWith('java'))
      : [];
  const own = inSystem(path) ? [] : [condaEnvironmentOf(path) ?? installationOf(path)];
  return [...own, ...javaSettings.map((name) => `/etc/${name}`), ...extraMounts()];
}

function extraMounts(): string[] {
  return (process.env.DEPOT_JUDGE_MOUNTS ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(folder));
}

/** Conda's tools take their libraries from the top of the environment, however deep in it they lie. */
function condaEnvironmentOf(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path || folder === homedir()) return undefined;
  return existsSync(join(folder, 'conda-meta')) ? folder : condaEnvironmentOf(folder);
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
    const options = { timeout: 60_000, env: { ...process.env, LC_ALL: 'C', RUSTUP_AUTO_INSTALL: '0' } };
    execFile(path, args, options, (error, stdout, stderr) =>
      done(error ? undefined : `${stdout}${stderr}`),
    ).stdin?.end();
  });
}
