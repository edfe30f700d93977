import { Builder } from '../build/builder.ts';
import { type Language, languageTable, trialSourceOf } from '../build/languages.ts';
import { programOf } from '../build/program.ts';
import { installHint } from '../build/tools.ts';
import { type Host, inspectHost } from '../execution/host.ts';
import { SlotPool } from '../execution/slot-pool.ts';
import { cacheFolder } from '../support/cache-folder.ts';
import { causeOf } from '../support/errors.ts';

interface Finding {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
  /** The command that mends it, when it is not ok. */
  readonly fix: string | null;
}

export interface Diagnosis {
  readonly compilers: readonly Finding[];
  readonly sandbox: Finding;
  readonly limits: readonly Finding[];
  readonly cache: string;
}

const LIMITS = {
  'cpu-time': 'CPU time, children included',
  'wall-time': 'wall-clock time',
  memory: 'peak resident memory',
  stack: 'a stack as large as the memory limit',
  output: 'output, capped as it is written',
  processes: 'the number of processes',
  descendants: 'no descendant outlives its run',
  scratch: 'the size of the scratch folder',
};

/** Tries everything for real: each compiler builds a trivial program, in the sandbox if there is one. */
export async function diagnose(): Promise<Diagnosis> {
  const host = await inspectHost('auto', [process.cwd()]);
  const pool = new SlotPool(host, 2);
  const builder = new Builder(pool, host.sandbox !== null);
  try {
    const compilers = await Promise.all(languageTable().map((language) => tryLanguage(language, builder)));
    return { compilers, sandbox: sandboxFinding(host), limits: limitFindings(host), cache: cacheFolder('.') };
  } finally {
    await pool.close();
  }
}

async function tryLanguage({ name, build, run }: Language, builder: Builder): Promise<Finding> {
  const [main, text] = trialSourceOf(name) ?? ['', ''];
  const recipe = { language: name, build, run, main, sources: [main], startIn: 'scratch', rejection: null } as const;
  try {
    const { toolchain } = await builder.build(programOf(recipe, new Map([[main, Buffer.from(text)]])));
    return { name, ok: true, detail: toolchain.version, fix: null };
  } catch (error) {
    return { name, ok: false, detail: causeOf(error).replace(/; to mend it.*/, ''), fix: installHint(build[0][0]) };
  }
}

function sandboxFinding({ sandbox, gaps }: Host): Finding {
  const gap = gaps.find(({ subject }) => subject === 'sandbox');
  if (sandbox) return { name: 'bubblewrap', ok: true, detail: sandbox.bwrap, fix: null };
  return { name: 'bubblewrap', ok: false, detail: gap?.problem ?? '', fix: gap?.fix ?? null };
}

function limitFindings({ gaps }: Host): Finding[] {
  return Object.entries(LIMITS).map(([name, meaning]) => {
    const gap = gaps.find(({ unenforced }) => unenforced.includes(name));
    return { name, ok: !gap, detail: gap ? `not enforced: ${meaning}` : meaning, fix: gap?.fix ?? null };
  });
}

export function describeDiagnosis({ compilers, sandbox, limits, cache }: Diagnosis): string {
  const lines = (findings: readonly Finding[]): string[] => {
    return findings.map(({ name, ok, detail, fix }) => {
      return `  ${(ok ? 'ok' : 'MISSING').padEnd(9)}${name.padEnd(13)}${detail}${fix ? `\n${' '.repeat(24)}mend: ${fix}` : ''}`;
    });
  };
  return [
    'Compilers',
    ...lines(compilers),
    'Sandbox',
    ...lines([sandbox]),
    'Limits',
    ...lines(limits),
    `Cache: ${cache}`,
  ].join('\n');
}
