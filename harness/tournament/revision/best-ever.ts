import { historyOf } from '../../results/history/history.ts';
import { holdsClass } from '../../store/class-uploads.ts';
import type { Settings } from '../../store/facts.ts';
import { unlessUnreadable } from '../../support/unless-unreadable.ts';
import type { Request } from './request.ts';

/**
 * Stores with each instance the best value of the directory's earlier versions, for a formula's `known`. A class is left
 * as it is: an upload that no longer counts must not lower anyone's grade.
 */
export function withBestEver(settings: Settings, { facts, staging }: Request): Settings {
  if (facts.settings === undefined || holdsClass({ settings, submissions: staging.submissions })) return settings;
  const [history] = unlessUnreadable(() => historyOf(facts.folder, [facts], settings));
  const instances = settings.instances.map((one) => ({ ...one, bestEver: history?.best.get(one.hash)?.value }));
  return { ...settings, instances };
}
