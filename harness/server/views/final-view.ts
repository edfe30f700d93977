// All that students are shown of the final round goes through `finalsFor`.
import { because, reasonOf } from '../../messages/explained.ts';
import { judgedRunOf } from '../../results/results.ts';
import { timeEndsAt } from '../../store/finals.ts';
import { maySeeFinals, publicationOf } from '../../store/marking.ts';
import { awaitsFinals, isAwaited } from '../../store/state.ts';
import type { Classroom } from '../classroom.ts';
import { frozenAtOf } from '../judging/freeze.ts';
import { counts, type Snapshot } from '../judging/snapshot.ts';
import type { FinalResults, Me, RunView } from '../shared/api.ts';
import type { FinalView } from '../shared/grades-api.ts';
import { isStaff } from '../shared/roles.ts';
import { momentOf } from './course-view.ts';
import { reasonForStudents } from './secret-detail.ts';

/** The final round, if it has begun and this reader may see it. A freeze keeps it from students until the grades are out. */
export function finalsFor({ graded }: Classroom, me: Me): Snapshot | undefined {
  const snapshot = graded.now();
  const { state } = snapshot;
  if (state.round !== 'final') return undefined;
  if (isStaff(me)) return snapshot;
  const team = me.team === null ? undefined : snapshot.teamNamed(me.team);
  const isFrozen = frozenAtOf(state) !== null && !publicationOf(state.decisions);
  return team && maySeeFinals(state, team) && !isFrozen ? snapshot : undefined;
}

export function finalView(classroom: Classroom, me: Me): FinalView {
  const { settings } = classroom;
  const finals = finalsFor(classroom, me);
  const endsAt = timeEndsAt(
    settings,
    me.team === null ? undefined : classroom.live.now().teamNamed(me.team)?.exception,
  );
  const opensAt = Number.isFinite(endsAt) ? momentOf(endsAt, settings) : null;
  if (finals === undefined) return { status: Date.now() > endsAt ? 'withheld' : 'waiting', opensAt };
  const rows = finals.standings.map(({ rank, team, total, liveRank }) => {
    const player = finals.teamNamed(team);
    const isWaiting = player !== undefined && isAwaited(player);
    // Another team's extension is its own business.
    return { rank, team, total, liveRank, ...(isStaff(me) && { isWaiting, upload: player?.submission?.id }) };
  });
  return {
    status: 'open',
    outOf: finals.board.outOf,
    provisional: finals.unfinished > 0 || awaitsFinals(finals.state),
    standings: isStaff(me) || settings.leaderboard !== 'hidden' ? rows : null,
    upload: (me.team !== null && finals.teamNamed(me.team)?.submission?.id) || null,
  };
}

/** Of an upload that the reader may see. The instances stay secret, so a student gets no figure from a failure. */
export function finalResultsOf(classroom: Classroom, me: Me, id: number): FinalResults | null {
  const finals = finalsFor(classroom, me);
  const owned = finals?.owned.get(id);
  if (finals === undefined || owned === undefined || !counts(owned) || owned.team.isWaiting) return null;
  const { instances } = finals.state;
  const { name: team, results } = owned.team;
  const { scores, total } =
    owned.submission.source === 'baseline' ? { scores: [], total: null } : finals.scoreOf(team, results);
  const runs = instances.flatMap(({ name }, at): RunView[] => {
    const result = results[at];
    if (result === undefined) return [];
    const reason = isStaff(me) ? reasonOf(result) : reasonForStudents(result, false);
    return [{ ...judgedRunOf(team, name, result), score: scores[at], ...because(reason) }];
  });
  return {
    runs,
    instances: instances.map(({ name }) => ({ name, open: isStaff(me) })),
    outOf: finals.board.outOf,
    total: runs.length === instances.length ? total : null,
  };
}
