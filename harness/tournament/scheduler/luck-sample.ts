import { isClassUpload } from '../../course/receipt.ts';
import { drawsOf, type SampleRun, sampleOf } from '../../results/luck.ts';
import { type Player, playersOf, type State } from '../../store/state.ts';
import { groupBy } from '../../support/group-by.ts';
import type { Tournament } from '../tournament.ts';

/** The first look takes one run for this many instances, or as many runs as fit in this time, up to three. */
const FIRST_LOOK = { instancesPerRun: 10, ms: 500, mostRuns: 3 };
/** Two programs that print the same on this many instances, and on all the others, do not vary from run to run. */
const LEAST_AGREEING = 3;

/**
 * The runs that the teams' samples lack. A team gets a first look, and its whole sample once that shows a difference.
 * A program is run for its sample only if this judge has run it anyway, so a `run` that finds every result stored starts nothing.
 */
export function missingSampleRuns({ judge, problem }: Tournament, state: State): SampleRun[] {
  const players = playersOf(state).filter(({ submission, isWaiting }) => submission?.program && !isWaiting);
  if (players.length < 2 && !players.some(({ submission }) => submission && isClassUpload(submission))) return [];
  const steady = agreeingPlayers(players);
  return players.flatMap((player) => {
    const isBuiltIn = problem.strategies?.all.includes(player.submission?.origin ?? '');
    if (isBuiltIn || steady.has(player) || player.exception?.disqualified) return [];
    const sample = sampleOf(state, player);
    const varies = drawsOf(state, player).some(({ differs }) => differs);
    const missing = judge.missing(varies ? sample : sample.slice(0, firstLook(player, sample)));
    return missing.filter((run) => judge.hasRun(run.program.key) || !judge.mustRun([run]));
  });
}

function firstLook({ results }: Player, sample: readonly SampleRun[]): number {
  const { instancesPerRun, ms, mostRuns } = FIRST_LOOK;
  const longestMs = Math.max(1, ...sample.map(({ at }) => results[at]?.wallMs ?? 0));
  return Math.min(mostRuns, Math.max(1, Math.floor(Math.max(results.length / instancesPerRun, ms / longestMs))));
}

/** Those whose every output was also printed by one program with another source. */
function agreeingPlayers(players: readonly Player[]): Set<Player> {
  const complete = players.filter(
    ({ results }) => results.length >= LEAST_AGREEING && results.every((run) => run?.value),
  );
  const sourceOf = ({ submission }: Player): string => String(submission?.program?.files.map(({ hash }) => hash));
  const groups = groupBy(complete, ({ results }) => String(results.map((run) => run?.reply ?? run?.plan)));
  return new Set([...groups.values()].filter((group) => new Set(group.map(sourceOf)).size > 1).flat());
}
