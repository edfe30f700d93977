import { type Message, message } from '../../messages/message.ts';
import type { PageRun, PageTeam } from './page-data.ts';

/** A run's verdict, or why its upload never reached a compiler. */
export function outcomeOf({ unusable }: PageTeam, run: PageRun | null): Message {
  if (run === null) return message('report.not-run');
  return message(unusable && run.verdict === 'compile-error' ? `report.${unusable}` : `verdict.${run.verdict}`);
}
