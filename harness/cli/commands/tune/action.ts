import type { Options } from '../../../tournament/options.ts';
import type { Values } from '../../../tune/space.ts';
import { tuneProgram } from '../../../tune/tune.ts';
import { describeTuning, parameterFlags } from '../../../tune/tuning-text.ts';
import { splitSizes } from '../../drawing-flags.ts';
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

const PROGRESS_MS = 5000;

export async function tune(program: string, flags: TuneFlags): Promise<void> {
  const { param, budget, seed, family, config, json, ...rest } = flags;
  const { sizes, others } = splitSizes(rest);
  await playNamed({ flags: { ...others, entrants: [program] }, config, kept: 'runs' }, async (options, listener) => {
    let shownAt = performance.now();
    const onRound = (best: Values): void => {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      listener.note(`best so far: ${parameterFlags(best)}`);
    };
    const tuning = await tuneProgram(
      { program, param, budget, seed, sizes, families: family, onRound },
      options,
      listener,
    );
    listener.note(`Run directory: ${tuning.directory}`);
    if (json) printJson(tuning);
    else print(describeTuning(tuning));
  });
}
