import type { Student } from '../../course/student.ts';
import { readNamedUpload } from '../../intake/named-upload.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import { NONE } from '../../settings/choices.ts';
import { languagesOf } from '../../settings/languages.ts';
import type { Submission } from '../../store/facts.ts';
import { inPlay } from '../../store/state.ts';
import { foldName } from '../../support/fold-name.ts';
import type { Request } from './request.ts';

const NAME = 'baseline';

interface Baseline {
  readonly submission: Submission | undefined;
  /** What `--baseline` called it, if it is not the problem's own. */
  readonly chosen: string | undefined;
}

/** The baseline that is named now, or else the one that was named earlier, or else the problem's. */
export async function chooseBaseline(
  { options, choices, stored, problem, staging, listener }: Request,
  entered: readonly Submission[],
  roster: readonly Student[],
): Promise<Baseline> {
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
  const strategies = problem.strategies?.all ?? [];
  const { handsIn } = taskOf(choices);
  const upload = await readNamedUpload(path, {
    handsIn,
    languages: languagesOf(choices),
    strategies,
    warn: listener.warn,
  });
  return { submission: staging.addUpload({ ...upload, source: 'baseline', uploader }), chosen };
}
