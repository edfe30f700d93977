import { rmSync } from 'node:fs';
import { inspectHost } from '../execution/host.ts';
import { SlotPool } from '../execution/slot-pool.ts';
import { Builder } from '../programs/build/builder.ts';
import { type Language, languageTable, trialSourceOf } from '../programs/build/languages.ts';
import { programOf } from '../programs/build/program.ts';
import { installHint } from '../programs/build/tools.ts';
import { cacheFolder } from '../support/cache-folder.ts';
import { causeOf } from '../support/errors.ts';
import { type Finding, type LimitFindings, probeLimits } from './limit-findings.ts';

export interface Diagnosis extends LimitFindings {
  readonly compilers: readonly Finding[];
  readonly cache: string;
}

/** Tries everything for real: each compiler builds a trivial program, and each limit must stop a probe. */
export async function diagnose(): Promise<Diagnosis> {
  const host = await inspectHost('auto', [process.cwd()]);
  const pool = new SlotPool(host, 2);
  const builder = new Builder(pool, host.sandbox !== null);
  try {
    const compilers = await Promise.all(languageTable().map((language) => tryLanguage(language, builder)));
    return { compilers, ...(await probeLimits(host)), cache: cacheFolder('.') };
  } finally {
    await pool.close();
  }
}

async function tryLanguage({ name, build, run }: Language, builder: Builder): Promise<Finding> {
  const [main, text] = trialSourceOf(name) ?? ['', ''];
  const recipe = { language: name, build, run, main, sources: [main], startIn: 'scratch', rejection: null } as const;
  try {
    const { toolchain, folder } = await builder.build(programOf(recipe, new Map([[main, Buffer.from(text)]])));
    // Left in the cache, today's build would vouch for the compiler tomorrow.
    if (folder !== '') rmSync(folder, { recursive: true, force: true });
    return { name, ok: true, detail: toolchain.version, fix: null };
  } catch (error) {
    return { name, ok: false, detail: causeOf(error).replace(/; to mend it.*/, ''), fix: installHint(build[0][0]) };
  }
}

export function describeDiagnosis({ compilers, sandbox, limits, remaining, cache }: Diagnosis): string {
  const lines = (findings: readonly Finding[]): string[] => {
    return findings.map(({ name, ok, detail, fix }) => {
      return `  ${(ok ? 'ok' : 'MISSING').padEnd(9)}${name.padEnd(14)}${detail}${fix ? `\n${' '.repeat(25)}mend: ${fix}` : ''}`;
    });
  };
  return [
    'Compilers',
    ...lines(compilers),
    'Sandbox',
    ...lines([sandbox]),
    'Limits',
    ...lines(limits),
    'A hostile program can still',
    ...remaining.map((action) => `  ${action}`),
    `Cache: ${cache}`,
  ].join('\n');
}
