import { scoreState } from '../../results/score-state.ts';
import type { Decision, NewDecision } from '../../store/decisions.ts';
import type { Settings } from '../../store/facts.ts';
import { playersOf, type State, stateOf } from '../../store/state.ts';
import type { Classroom } from '../classroom.ts';
import { chosenBy, judgedUploads } from '../judging/judged-only.ts';
import { whoMoved } from '../judging/moves.ts';
import type { Preview } from '../shared/staff-api.ts';

interface Proposal {
  /** The id of one who is moved. */
  readonly student?: string;
  readonly settings?: Partial<Settings>;
  readonly decisions?: readonly NewDecision[];
}

/** Who would move, by the stored results alone. Nothing is stored or run. */
export function previewOf({ tournament, graded, decisions, moves }: Classroom, proposal: Proposal): Preview {
  if (moves.pending) return { changes: null };
  const { folder, results, submissions } = tournament.directory;
  const isChosen = chosenBy(judgedUploads(graded));
  const judged = new Map([...submissions].filter(([, submission]) => isChosen(submission)));
  const stateWith = ({ settings, decisions: added = [] }: Proposal): State => {
    const all: Decision[] = [...decisions.all(), ...added.map((decision) => ({ ...decision, number: 0, at: '' }))];
    const facts = { folder, results, submissions: judged, decisions: { all: () => all } };
    return stateOf({ ...facts, settings: { ...tournament.settings, ...settings } }, 'drop');
  };
  const [before, after] = [stateWith({}), stateWith(proposal)];
  if (playersOf(after).some(({ submission, results }) => submission && results.includes(undefined)))
    return { changes: null };
  const [old, now] = [before, after].map((state) => [...scoreState(state).standings]);
  const totalOf = (standings: typeof old, { settings }: State): number | null => {
    const team = settings.roster.find(({ id }) => id === proposal.student)?.team;
    return standings.find((standing) => standing.team === team)?.total ?? null;
  };
  const student =
    proposal.student === undefined ? undefined : { before: totalOf(old, before), after: totalOf(now, after) };
  return { changes: whoMoved(old, now), student };
}
