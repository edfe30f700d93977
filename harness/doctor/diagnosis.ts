import { rmSync } from 'node:fs';
import { inspectHost } from '../execution/host.ts';
import { installCommand } from '../execution/install-command.ts';
import { SlotPool } from '../execution/slot-pool.ts';
import { Builder } from '../programs/build/builder.ts';
import { type Language, languageOf, languageTable } from '../programs/build/languages.ts';
import { programOf } from '../programs/build/program.ts';
import { installHint } from '../programs/build/tools.ts';
import { trialSourceFor } from '../programs/languages/trial-sources.ts';
import { fallbackUnpacker, systemUnpacker, type Unpacker } from '../programs/listing/unpackers.ts';
import { cacheFolder } from '../support/cache-folder.ts';
import { causeOf } from '../support/errors.ts';
import { plural } from '../support/plural.ts';
import { type Check, type LimitChecks, probeLimits } from './limit-checks.ts';

export interface Diagnosis extends LimitChecks {
  readonly compilers: readonly Check[];
  readonly archives: readonly Check[];
  readonly cache: string;
}

const SOLVER_PACKAGES = /^(numpy|scipy|pandas|networkx|numba|pulp|ortools|mip|highspy|pyomo|gurobipy) /i;

/** Tries everything for real: each compiler builds a trivial program, and each limit must stop a probe. */
export async function diagnose(languages: readonly Language[] = languageTable()): Promise<Diagnosis> {
  const host = await inspectHost('auto', [process.cwd()]);
  const pool = new SlotPool(host, 2);
  const builder = new Builder(pool, host.sandbox !== null);
  try {
    const inUse = languages.filter((language) => languageOf(`a${language.extensions[0]}`, languages) === language);
    const compilers = await Promise.all(inUse.map((language) => tryLanguage(language, builder)));
    return { compilers, archives: await findUnpackers(), ...(await probeLimits(host)), cache: cacheFolder('.') };
  } finally {
    await pool.close();
  }
}

/** Builds a trivial program as if a team had handed it in. Of a language that we do not know, only the tools are sought. */
async function tryLanguage(language: Language, builder: Builder): Promise<Check> {
  const { name, build, run, extensions, custom } = language;
  const main = `Main${extensions[0]}`;
  const text = trialSourceFor(main);
  const startIn = custom ? 'program' : 'scratch';
  const recipe = { language: name, build, run, main, sources: [main], startIn, rejection: null } as const;
  const program = programOf(recipe, new Map([[main, Buffer.from(text ?? '')]]));
  try {
    const { version, tools } = await builder.toolbox.toolchainOf(program);
    const { folder, error } = await builder.build(program).catch((failure: unknown) => {
      if (text === undefined) return { folder: '', error: null };
      throw failure;
    });
    // Left in the cache, today's build would vouch for the compiler tomorrow.
    if (folder !== '') rmSync(folder, { recursive: true, force: true });
    if (error !== null && text !== undefined) throw new Error(`a trivial program does not build: ${error}`);
    const packages = [...tools.values()].findLast((tool) => tool.packages)?.packages;
    if (!packages) return { name, ok: true, detail: version, fix: null };
    const offered = packages.names.filter((each) => SOLVER_PACKAGES.test(each));
    const count =
      plural(packages.names.length, 'package') + (offered.length > 0 ? `, among them ${offered.join(', ')}` : '');
    return { name, ok: true, detail: `${version}, in ${packages.environment}: ${count}`, fix: null };
  } catch (error) {
    const [cause, hint] = causeOf(error).split('; to fix it: ');
    const fix = hint ?? (custom ? `correct "${name}" under "languages" in tournament.yaml` : installHint(build[0][0]));
    return { name, ok: false, detail: cause, fix };
  }
}

async function findUnpackers(): Promise<Check[]> {
  const system = await systemUnpacker();
  const working = (name: string, unpacker: Unpacker, remark = ''): Check => {
    const where = unpacker.isSandboxed ? 'in the sandbox' : 'with no sandbox';
    return { name, ok: true, detail: `${unpacker.name}, ${where}${remark}`, fix: null };
  };
  if (system?.unpacksRar) return [working('zip, 7z, tar', system), working('rar', system)];
  const fallback = await fallbackUnpacker();
  if (system)
    return [working('zip, 7z, tar', system), working('rar', fallback, ", since the system's has no RAR codec")];
  const remark = `; the system's 7-Zip, from version 21, is faster: ${installCommand('7zip')}`;
  return [working('zip, 7z, tar', fallback, remark), working('rar', fallback)];
}

export function describeDiagnosis({ compilers, archives, sandbox, limits, remaining, cache }: Diagnosis): string {
  const lines = (checks: readonly Check[]): string[] => {
    return checks.map(({ name, ok, detail, fix }) => {
      return `  ${(ok ? 'ok' : 'MISSING').padEnd(9)}${name.padEnd(14)}${detail}${fix ? `\n${' '.repeat(25)}fix: ${fix}` : ''}`;
    });
  };
  return [
    'Compilers',
    ...lines(compilers),
    'Archives',
    ...lines(archives),
    'Sandbox',
    ...lines([sandbox]),
    'Limits',
    ...lines(limits),
    'A hostile program can still',
    ...remaining.map((action) => `  ${action}`),
    `Cache: ${cache}`,
  ].join('\n');
}
