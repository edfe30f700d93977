import * as z from 'zod';
import { compareStored } from '../compare/compare-stored.ts';
import { conclusionJson } from '../compare/comparison-json.ts';
import { compareTeams } from '../compare/pairing.ts';
import { playPair } from '../compare/play-pair.ts';
import { DEFAULT_SEED } from '../scoring/bootstrap.ts';
import { text } from '../settings/types.ts';
import { InputError } from '../support/errors.ts';
import { warningsTo } from '../tournament/listener.ts';
import { checkAgainst } from '../tournament/options.ts';
import type { CompareOptions, Comparison } from './api.ts';
import { PLAYING_OPTIONS } from './playing-options.ts';

const COMPARE_OPTIONS = PLAYING_OPTIONS.extend({ directory: text.optional() });

/** Plays two programs and says whether `a` is better than `b`, as `depot-judge compare` does. */
export async function compare(a: string, b: string, options: CompareOptions = {}): Promise<Comparison> {
  checkAgainst(z.object({ a: text, b: text }), { a, b });
  const { directory, seed = DEFAULT_SEED, onWarning, ...playing } = checkAgainst(COMPARE_OPTIONS, options);
  if (directory === undefined) {
    const state = await playPair([a, b], playing, warningsTo(onWarning));
    return conclusionJson(compareTeams(state, [state.teams[0].name, state.teams[1].name], seed));
  }
  const [stray] = Object.entries(playing).find(([name, value]) => name !== 'signal' && value !== undefined) ?? [];
  if (stray) throw new InputError(`option "${stray}" is for playing two programs, and "directory" is given`);
  return conclusionJson(compareStored(directory, [a, b], seed).comparison);
}
