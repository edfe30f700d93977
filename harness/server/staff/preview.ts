import { scoreState } from '../../results/score-state.ts';
import type { Decision, NewDecision } from '../../store/decisions.ts';
import type { Settings } from '../../store/facts.ts';
import { playersOf, type State, stateOf } from '../../store/state.ts';
import { peopleOf } from '../accounts/people.ts';
import type { Classroom } from '../classroom.ts';
import { chosenBy, judgedUploads } from '../judging/judged-only.ts';
import { whoMoved } from '../judging/moves.ts';
import type { Me } from '../shared/api.ts';
import type { PersonChange, Preview } from '../shared/staff-api.ts';

interface Proposal {
  readonly settings?: Partial<Settings>;
  readonly decisions?: readonly NewDecision[];
}

/** Who would move, by the stored results alone. Nothing is stored or run. */
export function previewOf({ tournament, graded, decisions, moves }: Classroom, proposal: Proposal): Preview {
  const { folder, results, submissions } = tournament.directory;
  const isChosen = chosenBy(judgedUploads(graded));
  const judged = new Map([...submissions].filter(([, submission]) => isChosen(submission)));
  const stateWith = ({ settings, decisions: added = [] }: Proposal): State => {
    const all: Decision[] = [...decisions.all(), ...added.map((decision) => ({ ...decision, number: 0, at: '' }))];
    const facts = { folder, results, submissions: judged, decisions: { all: () => all } };
    return stateOf({ ...facts, settings: { ...tournament.settings, ...settings } }, 'drop');
  };
  const [before, after] = [stateWith({}), stateWith(proposal)];
  const needsRuns =
    moves.pending || playersOf(after).some(({ submission, results }) => submission && results.includes(undefined));
  const [old, now] = [before, after].map((state) => (needsRuns ? [] : [...scoreState(state).standings]));
  const people = peopleWhoMove(placesIn(before, old), placesIn(after, now));
  return { changes: needsRuns ? null : whoMoved(old, now), ...(people.length > 0 && { people }) };
}

type Places = ReadonlyMap<string, Me & { readonly total: number | null }>;

function placesIn({ settings }: State, standings: ReadonlyArray<{ team: string; total: number }>): Places {
  const totals = new Map<string | null, number>(standings.map(({ team, total }) => [team, total]));
  const students = peopleOf(settings).filter(({ role }) => role === 'student');
  return new Map(students.map((each) => [each.id, { ...each, total: totals.get(each.team) ?? null }]));
}

function peopleWhoMove(before: Places, after: Places): PersonChange[] {
  return [...new Map([...before, ...after]).values()].flatMap(({ id, name }) => {
    const [was, is] = [before.get(id), after.get(id)];
    if (was?.team === is?.team) return [];
    return { id, name, from: was?.team, to: is?.team, before: was?.total ?? null, after: is?.total ?? null };
  });
}
