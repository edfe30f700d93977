import type { Student } from '../../course/student.ts';
import { NONE } from '../../settings/choices.ts';
import type { Submission } from '../../store/facts.ts';
import { inPlay } from '../../store/state.ts';
import { foldName } from '../../support/fold-name.ts';
import { readEntrant } from './entrants.ts';
import type { Request } from './request.ts';

const NAME = 'baseline';

interface Baseline {
  readonly submission: Submission | undefined;
  /** What `--baseline` called it, if it is not the problem's own. */
  readonly chosen: string | undefined;
}

/** The baseline that is named now, or else the one that was named earlier, or else the problem's. */
export async function chooseBaseline(
  request: Request,
  entered: readonly Submission[],
  roster: readonly Student[],
): Promise<Baseline> {
  const { options, stored, problem, staging } = request;
  const teams = [...entered.map(({ uploader }) => uploader.team ?? uploader.label), ...roster.map(({ team }) => team)];
  const label = teams.some((team) => foldName(team) === NAME) ? `(${NAME})` : NAME;
  const uploader = { label, ids: [], name: null, team: null };

  const chosen = options.baseline === NONE ? undefined : (options.baseline ?? stored?.paths.baseline);
  const isKept = options.baseline === undefined && (chosen !== undefined || options.problem === undefined);
  if (stored && isKept) {
    const earlier = inPlay(stored, staging.submissions).find(({ source }) => source === 'baseline');
    return { submission: earlier && staging.add({ ...earlier, uploader }), chosen };
  }
  const path = chosen ?? problem.baseline;
  if (path === undefined) return { submission: undefined, chosen };
  const upload = await readEntrant(path, request);
  return { submission: staging.addUpload({ ...upload, source: 'baseline', uploader }), chosen };
}
