import { comparisonJson } from '../../../compare/comparison-json.ts';
import { conclusionOf, describeComparison } from '../../../compare/comparison-text.ts';
import { compareTeams } from '../../../compare/pairing.ts';
import type { State } from '../../../store/state.ts';
import { print, printJson } from '../../output.ts';

export function printComparison(
  state: State,
  names: readonly [string, string],
  { seed, json }: { readonly seed: number; readonly json?: boolean },
): void {
  const comparison = compareTeams(state, names, seed);
  if (json) printJson({ ...comparisonJson(comparison), sentence: conclusionOf(comparison) });
  else print(describeComparison(comparison, state.settings.problem));
}
