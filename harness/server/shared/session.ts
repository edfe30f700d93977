// What the site's frame and the server agree on. Nothing here may need Node.
import type { Me } from './api.ts';

/** What `/api/session` answers. */
export interface Session extends Me {
  readonly assignment: string;
  /** Whether students make their own teams. */
  readonly formTeams: boolean;
  readonly hasSamples: boolean;
  /** Whether teams hand in a report beside their program. */
  readonly hasReport: boolean;
  readonly hasFinals: boolean;
}

/** Names the person whom a page shows, percent-encoded. */
export const PERSON_HEADER = 'x-signed-in-as';
/** On an answer: the asker's team, percent-encoded, so that a page learns at once when staff move them. */
export const TEAM_HEADER = 'x-team';
