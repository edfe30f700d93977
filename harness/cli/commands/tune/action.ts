import type { Options } from '../../../tournament/options.ts';
import { tuneProgram } from '../../../tune/tune.ts';
import { describeTuning } from '../../../tune/tuning-text.ts';
import { splitSizes } from '../../generator-flags.ts';
import { print, printJson } from '../../output.ts';
import { playNamed } from '../../play-named.ts';

export interface TuneFlags extends Omit<Options, 'param'> {
  readonly param: Readonly<Record<string, string>>;
  readonly budget: number;
  readonly seed: number;
  readonly family?: string[];
  readonly config?: string;
  readonly json?: boolean;
}

export async function tune(program: string, flags: TuneFlags): Promise<void> {
  const { param, budget, seed, family, config, json, ...rest } = flags;
  const { sizes, others } = splitSizes(rest);
  await playNamed({ flags: { ...others, entrants: [program] }, config, kept: 'runs' }, async (options, listener) => {
    const tuning = await tuneProgram({ program, param, budget, seed, sizes, families: family }, options, listener);
    listener.note(`Run directory: ${tuning.directory}`);
    if (json) printJson(tuning);
    else print(describeTuning(tuning));
  });
}
