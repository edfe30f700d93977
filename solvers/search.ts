import type { Instance } from '../harness/problems/depot/instance.ts';
import { type SearchOptions, type SearchResult, searchFreely } from './lagrangian/search.ts';
import { searchSingleSourced } from './single-sourcing/search.ts';
import type { StrategyContext } from './strategy.ts';

/** The best plan and bound that can be found before they meet, the work is done or the deadline comes. */
export function search(instance: Instance, context: StrategyContext, options: SearchOptions = {}): SearchResult {
  return (instance.sourcing === 1 ? searchSingleSourced : searchFreely)(instance, context, options);
}
