import * as z from 'zod';
import { DEFAULT_SEED } from '../scoring/bootstrap.ts';
import { text } from '../settings/types.ts';
import { warningsTo } from '../tournament/listener.ts';
import { checkAgainst, OPTIONS } from '../tournament/options.ts';
import type { Tuning } from '../tune/api.ts';
import { BUDGET_RANGE } from '../tune/rounds.ts';
import { tuneProgram } from '../tune/tune.ts';
import type { TuneOptions } from './api.ts';
import { PLAYING_OPTIONS } from './playing-options.ts';

const VALUE = z.union([z.string(), z.number()]);
const TUNE_OPTIONS = PLAYING_OPTIONS.extend({
  queue: OPTIONS.shape.queue,
  queueTimeout: OPTIONS.shape.queueTimeout,
  param: z.record(z.string(), z.union([VALUE, z.array(VALUE)])),
  budget: z.int().min(BUDGET_RANGE[0]).max(BUDGET_RANGE[1]),
});

/** Searches for a program's best parameters, as `depot-judge tune` does. Calling it again resumes the search. */
export async function tune(program: string, options: TuneOptions): Promise<Tuning> {
  checkAgainst(z.object({ program: text }), { program });
  const { param, budget, seed = DEFAULT_SEED, onWarning, ...playing } = checkAgainst(TUNE_OPTIONS, options);
  return await tuneProgram({ program, param, budget, seed, sizes: {} }, playing, warningsTo(onWarning));
}
