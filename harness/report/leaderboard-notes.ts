import { VERDICTS } from '../problems/verdict.ts';
import { rankChanges } from '../scoring/sensitivity.ts';
import type { Scoreboard } from '../scoring/standings.ts';
import { plural, someNames } from '../support/plural.ts';
import type { Results, ScoredRun } from '../tournament/api.ts';
import { caveatsOf } from '../tournament/caveats.ts';
import type { Scored } from '../tournament/results.ts';

/** What a reader must know beside the standings, a line each. */
export function leaderboardNotes({ board, state }: Scored, { unfinished, bounds }: Results): string[] {
  const notes: string[] = [];
  if (unfinished > 0) {
    const owed = `${plural(unfinished, 'run is', 'runs are')} missing or ended in judge-error`;
    notes.push(`PROVISIONAL, not grades: ${owed}. \`depot-judge run --out ${state?.folder}\` finishes them.`);
  }
  if (state) notes.push(...caveatsOf(state));
  const sensitivity = sensitivityNote(board);
  if (sensitivity) notes.push(sensitivity);
  return [...notes, ...gapNotes(board, bounds)];
}

/** What the gap column means, if there is one. */
export function gapNotes({ instances }: Scoreboard, { known, proven }: Results['bounds']): string[] {
  if (known === 0) return [];
  const some = known < instances.length ? ` over the ${known} of ${instances.length} instances that have one` : '';
  return [
    `Gap: mean shortfall from the upper bound${some}, a failed run or a loss counting 100%. ` +
      `The bound is the proven optimum on ${proven} of ${known}.`,
  ];
}

function sensitivityNote(board: Scoreboard): string | undefined {
  const clauses = rankChanges(board).map(({ rules, teams }) => {
    const flags = Object.entries(rules).map(([name, value]) => `--${name} ${value}`);
    return `${flags.join(' ')} would change the rank of ${someNames(teams)}`;
  });
  return clauses.length > 0 ? `Note: ${clauses.join('; ')}.` : undefined;
}

function failuresByVerdict(runs: readonly ScoredRun[]): ScoredRun[][] {
  const failing = VERDICTS.filter((verdict) => verdict !== 'ok');
  return failing.map((verdict) => runs.filter((run) => run.verdict === verdict)).filter((group) => group.length > 0);
}

function hasNoUpload({ state }: Scored, team: string): boolean {
  return state?.teams.find(({ name }) => name === team)?.submission === null;
}

/** Such as "3 time-limit, 1 crashed". */
export function failureSummary(scored: Scored, team: string, runs: readonly ScoredRun[]): string {
  if (hasNoUpload(scored, team)) return 'no upload';
  const counts = failuresByVerdict(runs).map((group) => {
    const { verdict } = group[0];
    return `${group.length} ${scored.state || verdict === 'negative' ? verdict : 'failed'}`;
  });
  const notRun = scored.board.instances.length - runs.length;
  return [...counts, ...(notRun > 0 ? [`${notRun} not run`] : [])].join(', ');
}

/** One example of each way in which a team failed. */
export function failureReasons(scored: Scored, team: string, runs: readonly ScoredRun[]): string[] {
  if (hasNoUpload(scored, team)) return [...(scored.state?.teams.find(({ name }) => name === team)?.notes ?? [])];
  return failuresByVerdict(runs).map(([{ verdict, instance, detail }, ...others]) => {
    const where =
      verdict === 'compile-error' ? '' : ` on ${instance}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    return `${verdict}${where}: ${detail}`;
  });
}
