import type { Listener } from '../tournament/listener.ts';
import { checkOptions, type Options } from '../tournament/options.ts';
import { withConfig } from '../tournament/with-config.ts';
import { EXIT } from './exit.ts';
import { interruptSignal } from './interrupt.ts';
import { note } from './output.ts';
import { ProgressDisplay } from './progress.ts';
import { terminalListener } from './terminal-listener.ts';

interface Named {
  /** The flags that are settings, with the programs as `entrants`. */
  readonly flags: Options;
  readonly config: string | undefined;
  /** What the command calls the work that an interruption keeps. */
  readonly kept: string;
}

/** For a command that plays the programs named on its line, and that resumes when it is repeated. */
export async function playNamed(
  { flags, config, kept }: Named,
  play: (options: Options, listener: Listener, progress: ProgressDisplay) => Promise<void>,
): Promise<void> {
  const signal = interruptSignal();
  const progress = new ProgressDisplay(process.stderr);
  try {
    const settings = await withConfig(flags, config, note);
    // The configuration's own run directory keeps its line-up.
    await play(checkOptions({ ...settings, out: flags.out, signal }), terminalListener(progress, signal), progress);
  } catch (error) {
    progress.clear();
    if (!signal.aborted) throw error;
    note(
      `Interrupted. Finished ${kept} are kept: repeat the command${flags.fresh ? ' without --fresh' : ''} to carry on.`,
    );
    process.exitCode = EXIT.interrupted;
  }
}
