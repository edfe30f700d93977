import type { Explained } from '../messages/explained.ts';
import type { GroupScore } from './api.ts';

/** With its reason as a message too, for a page to put in its reader's language. */
export type ExplainedGroup = GroupScore & Explained;
