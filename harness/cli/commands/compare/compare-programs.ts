import { pairJson } from '../../../compare/comparison-json.ts';
import { compareTeams } from '../../../compare/pairing.ts';
import { type Pair, playPair } from '../../../compare/play-pair.ts';
import { playUntilClear, type UntilClear } from '../../../compare/until-clear/play.ts';
import { summarise } from '../../../compare/until-clear/summary.ts';
import { conclusionSentence, describeSummary } from '../../../compare/until-clear/summary-text.ts';
import { failureReasons } from '../../../report/failures.ts';
import { judgedRunOf } from '../../../results/results.ts';
import { DEFAULT_BUDGET, DEFAULT_MARGIN } from '../../../scoring/sequential.ts';
import type { State } from '../../../store/state.ts';
import { namelessKey } from '../../../store/twins.ts';
import { InputError } from '../../../support/errors.ts';
import type { Listener } from '../../../tournament/listener.ts';
import type { Options } from '../../../tournament/options.ts';
import { splitSizes } from '../../generator-flags.ts';
import { print, printJson } from '../../output.ts';
import { playNamed } from '../../play-named.ts';
import type { CompareFlags } from './action.ts';
import { printComparison } from './print-comparison.ts';

/** Plays a new program and an old one, and says which is better. */
export async function comparePrograms(pair: Pair, flags: CompareFlags): Promise<void> {
  const { seed, json: _json, config, untilClear, margin, budget, family, ...rest } = flags;
  const { sizes, others: given } = splitSizes(rest);
  const stray = Object.entries({ margin, budget, family, ...sizes }).find(([, value]) => value !== undefined);
  if (stray && !untilClear) throw new InputError(`--${stray[0]} needs --until-clear`);

  await playNamed(
    { flags: { ...given, entrants: [...pair] }, config, kept: 'results' },
    async (options, listener, progress) => {
      if (untilClear) {
        const request = {
          seed,
          sizes,
          families: family,
          margin: margin ?? DEFAULT_MARGIN,
          budget: budget ?? DEFAULT_BUDGET,
        };
        return await compareUntilClear(pair, options, request, listener, flags);
      }
      const state = await playPair(pair, options, listener);
      progress.clear();
      noteHowItWent(state, listener);
      const comparison = compareTeams(state, [state.teams[0].name, state.teams[1].name], seed);
      printComparison({ comparison, problem: state.settings.problem }, flags);
    },
  );
}

async function compareUntilClear(
  pair: Pair,
  options: Options,
  request: UntilClear,
  listener: Listener,
  { json }: CompareFlags,
): Promise<void> {
  const ending = await playUntilClear(pair, options, request, listener);
  const summary = summarise(ending, request.margin);
  noteHowItWent(ending.state, listener);
  if (!json) return print(describeSummary(summary, ending.state.settings.problem));
  printJson({
    ...summary,
    worstInstances: summary.worstInstances.map(pairJson),
    sentence: conclusionSentence(summary),
  });
}

function noteHowItWent({ folder, teams, instances }: State, listener: Listener): void {
  for (const { name, results } of teams) {
    const runs = results.flatMap((result, at) => (result ? judgedRunOf(name, instances[at].name, result) : []));
    for (const reason of failureReasons(runs)) listener.note(`${name}: ${reason}`);
  }
  const [newer, older] = teams.map(({ submission }) => submission?.program);
  if (newer && older && namelessKey(newer) === namelessKey(older))
    listener.warn('the two are the same program; is the new one saved?');
  listener.note(`Run directory: ${folder}`);
}
