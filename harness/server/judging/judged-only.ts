import type { Submission } from '../../store/facts.ts';
import type { LiveResults } from './live-results.ts';

/** A choice of uploads that can be stored: those up to `lastUpload`, without the `unjudged`. */
export interface UploadChoice {
  readonly unjudged: readonly number[];
  readonly lastUpload: number;
}

/** The uploads so far, where a team whose newest is still in the queue keeps its last judged one. */
export function judgedUploads(live: LiveResults): UploadChoice {
  const { state, owned } = live.now();
  const unjudged = state.teams
    .filter(({ submission, results }) => submission !== null && results.includes(undefined))
    .flatMap((team) => team.submissions.filter((submission) => live.outcomeOf({ submission, team }) === undefined));
  const lastUpload = [...owned.keys()].reduce((last, id) => Math.max(last, id), state.settings.lastSubmission);
  return { unjudged: unjudged.map(({ id }) => id), lastUpload };
}

export function chosenBy({ unjudged, lastUpload }: UploadChoice): (submission: Submission) => boolean {
  // A new baseline is part of the change that is being measured.
  return ({ id, source }) => source === 'baseline' || (id <= lastUpload && !unjudged.includes(id));
}
