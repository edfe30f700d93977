import type { StoredComparison } from '../../../compare/compare-stored.ts';
import { comparisonJson } from '../../../compare/comparison-json.ts';
import { conclusionOf, describeComparison } from '../../../compare/comparison-text.ts';
import { print, printJson } from '../../output.ts';

export function printComparison(
  { comparison, problem }: StoredComparison,
  { json }: { readonly json?: boolean },
): void {
  if (json) printJson({ ...comparisonJson(comparison), sentence: conclusionOf(comparison) });
  else print(describeComparison(comparison, problem));
}
