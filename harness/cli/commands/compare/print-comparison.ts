import type { StoredComparison } from '../../../compare/compare-stored.ts';
import { conclusionJson } from '../../../compare/comparison-json.ts';
import { describeComparison } from '../../../compare/comparison-text.ts';
import { print, printJson } from '../../output.ts';

export function printComparison(
  { comparison, problem }: StoredComparison,
  { json }: { readonly json?: boolean },
): void {
  if (json) printJson(conclusionJson(comparison));
  else print(describeComparison(comparison, problem));
}
