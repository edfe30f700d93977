// A frozen leaderboard is a stored copy, so nothing that happens later can show through it.
import { currentTeam, membersOf } from '../../course/team-identity.ts';
import type { Results } from '../../results/api.ts';
import { scoreState } from '../../results/score-state.ts';
import { type Board, scoreValues } from '../../scoring/score-values.ts';
import { type DecisionOf, decisionsOf } from '../../store/decisions.ts';
import type { Facts } from '../../store/read-facts.ts';
import type { State } from '../../store/state.ts';
import { Snapshot } from './snapshot.ts';

export type FrozenBoard = NonNullable<DecisionOf<'freeze'>['board']>;

export function frozenBoardOf({ decisions }: State): FrozenBoard | null {
  return decisionsOf(decisions, 'freeze').at(-1)?.board ?? null;
}

/** Release 2 stored a freeze only as a time in the setting `leaderboard`. This is such a one, until its copy is stored. */
export function unstoredFreezeOf({
  settings: { leaderboard },
  decisions,
}: Pick<State, 'settings' | 'decisions'>): string | null {
  if (leaderboard === 'shown' || leaderboard === 'hidden') return null;
  return decisionsOf(decisions, 'freeze').some(({ at }) => Date.parse(at) >= Date.parse(leaderboard))
    ? null
    : leaderboard;
}

export function frozenAtOf(state: State): string | null {
  return frozenBoardOf(state)?.at ?? unstoredFreezeOf(state);
}

export function copyOfBoard({ state, standings, board }: Snapshot, at: string): FrozenBoard {
  const teams = board.teams.map((name, row) => ({
    name,
    members: membersOf(name, state.settings.roster),
    values: board.measured.values[row].map((value) => (board.adjustments?.[row]?.excluded ? null : value)),
  }));
  return {
    at,
    standings: standings.map((standing) => ({ ...standing })),
    instances: state.instances.map(({ hash }) => hash),
    instanceNames: state.instances.map(({ name }) => name),
    teams,
  };
}

/** What students are shown during a freeze. Their own uploads are scored against the other teams' stored values. */
export class FrozenSnapshot extends Snapshot {
  private readonly frozen: FrozenBoard;
  private rivals: Board | undefined;

  constructor(facts: Facts, frozen: FrozenBoard) {
    super(facts, ({ source }) => source === 'baseline');
    this.frozen = frozen;
  }

  override get standings(): Results['standings'] {
    return this.frozen.standings;
  }

  override get board(): Board {
    this.rivals ??= boardOfRivals(this.state, this.frozen);
    return this.rivals;
  }

  override get whatIf(): Snapshot['whatIf'] {
    const whatIf = super.whatIf;
    // A disqualified team sees that, though its stored values stay in the others' way.
    return (team, values, grouped) =>
      this.teamNamed(team)?.exception?.disqualified
        ? whatIf(
            team,
            values.map(() => null),
          )
        : whatIf(team, values, grouped);
  }
}

/** Today's teams and instances, with the values of the freeze. A team that is gone keeps a row. */
function boardOfRivals(state: State, frozen: FrozenBoard): Board {
  const { measured, rules } = scoreState(state);
  const columns = state.instances.map((instance) => columnOf(instance, frozen));
  const rows = new Map(
    measured.teams.map((team): [string, FrozenBoard['teams'][number] | undefined] => [team, undefined]),
  );
  for (const [at, team] of frozen.teams.entries()) {
    const name = currentTeam(team, state.settings.roster) ?? (team.members.length === 0 ? team.name : undefined);
    rows.set(name === undefined || rows.get(name) ? `\0${at}` : name, team);
  }
  const table = {
    ...measured,
    teams: [...rows.keys()],
    values: [...rows.values()].map((team) => columns.map((column) => team?.values[column] ?? null)),
    adjustments: measured.adjustments?.map((adjustment) => adjustment && { penalty: adjustment.penalty }),
  };
  return scoreValues(table, rules);
}

/** Two instances may have the same text and different values, so the name comes first. A renamed one goes by its text. */
function columnOf({ name, hash }: State['instances'][number], { instances, instanceNames }: FrozenBoard): number {
  const named = instanceNames?.indexOf(name) ?? -1;
  return instances[named] === hash ? named : instances.indexOf(hash);
}
