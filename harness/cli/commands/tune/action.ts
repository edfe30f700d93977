import { checkOptions, type Options } from '../../../tournament/options.ts';
import { withConfig } from '../../../tournament/with-config.ts';
import type { Values } from '../../../tune/space.ts';
import { tuneProgram } from '../../../tune/tune.ts';
import { describeTuning, parameterFlags } from '../../../tune/tuning-text.ts';
import { splitSizes } from '../../drawing-flags.ts';
import { EXIT } from '../../exit.ts';
import { interruptSignal } from '../../interrupt.ts';
import { note, print, printJson } from '../../output.ts';
import { ProgressDisplay } from '../../progress.ts';
import { terminalListener } from '../../terminal-listener.ts';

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
  const signal = interruptSignal();
  const progress = new ProgressDisplay(process.stderr);
  const listener = terminalListener(progress, signal);
  let shownAt = performance.now();
  const onRound = (best: Values): void => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    listener.note(`best so far: ${parameterFlags(best)}`);
  };
  try {
    const settings = await withConfig({ ...others, entrants: [program] }, config, note);
    // The configuration's own run directory keeps its line-up.
    const options = checkOptions({ ...settings, out: flags.out, signal });
    const tuning = await tuneProgram(
      { program, param, budget, seed, sizes, families: family, onRound },
      options,
      listener,
    );
    listener.note(`Run directory: ${tuning.directory}`);
    if (json) printJson(tuning);
    else print(describeTuning(tuning));
  } catch (error) {
    progress.clear();
    if (!signal.aborted) throw error;
    note(
      `Interrupted. Finished runs are kept: repeat the command${flags.fresh ? ' without --fresh' : ''} to carry on.`,
    );
    process.exitCode = EXIT.interrupted;
  }
}
