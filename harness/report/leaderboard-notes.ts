import { exceptionMessage } from '../course/exceptions.ts';
import { english } from '../messages/english.ts';
import { type Message, message, type Text } from '../messages/message.ts';
import { firstNames } from '../messages/names.ts';
import { failureOf, withAside } from '../results/findings/wording.ts';
import { boundsOf, failedBaselineRuns, valueNameOf } from '../results/results.ts';
import type { Scored } from '../results/score-state.ts';
import { describeFullMarks } from '../scoring/full-marks.ts';
import type { Board } from '../scoring/score-values.ts';
import { rankChanges } from '../scoring/sensitivity.ts';
import { awaitsFinals, ignoredInstances, isAwaited, type State, unfinishedRuns } from '../store/state.ts';
import { capitalised } from '../support/capitalised.ts';
import { plural } from '../support/plural.ts';
import { describeDirection, showPoints } from './figures.ts';

/** What a reader must know beside the standings, a line each. */
export function leaderboardNotes(scored: Scored): string[] {
  const { formula, objective, lossScoresZero } = scored.board.rules;
  const best = describeDirection({ objective, valueName: valueNameOf(scored) });
  // A profit speaks for itself. Elsewhere a wrong direction would turn the ranking over unseen.
  const direction = lossScoresZero ? [] : [`${capitalised(best)}.`];
  return [
    ...provisionalReasons(scored).map((reason) => `PROVISIONAL, not grades: ${reason}`),
    ...(formula === null
      ? direction
      : [`Formula: ${formula}, where ${best}. ${describeFullMarks(scored.board.fullMarks)}`]),
    ...adjustedTeams(scored),
    ...[...roundNotes(scored), ...sensitivityNotes(scored.board), ...gapNotes(scored)].map(english),
  ];
}

/** Why the standings are not final, and what to do; empty if they are. */
export function provisionalReasons(scored: Scored): string[] {
  return provisionalTexts(scored).map(english);
}

/** The same for a page. Those that give a command are for the terminal, and so in English. */
export function provisionalTexts(scored: Scored): Text[] {
  const { board, state } = scored;
  const unjudged = state ? unfinishedRuns({ ...state, teams: state.teams.filter(({ isWaiting }) => !isWaiting) }) : 0;
  const failed = failedBaselineRuns(scored);
  const first = state?.baseline?.results[failed[0]];
  const instances = withAside(firstNames(failed.map((at) => board.instances[at])), first && failureOf(first));
  const command = `\`depot-judge run --out ${state?.folder}\``;
  const finisher = state?.settings.served ? `The server, or once it has stopped ${command},` : command;
  const ruling = `\`depot-judge review ${state?.folder}\` tells how to rule on one that cannot be judged`;
  return [
    state !== undefined && awaitsFinals(state) && finalsReason(state),
    unjudged > 0 &&
      `${plural(unjudged, 'run is', 'runs are')} missing or ended in judge-error. ${finisher} finishes them, and ${ruling}.`,
    failed.length > 0 && message('provisional.baseline', { instances, count: failed.length }),
  ].filter((reason) => reason !== false);
}

function finalsReason({ round, settings, teams, folder }: State): Text {
  const zone = settings.timezone ?? (settings.served ? undefined : 'UTC, unless it or --timezone names a zone');
  const deadline = settings.deadline === undefined ? '' : [settings.deadline, zone].filter(Boolean).join(' ');
  const reason =
    round === 'final'
      ? message('provisional.extensions', { teams: firstNames(teams.filter(isAwaited).map(({ name }) => name)) })
      : message('provisional.live', { deadline });
  return settings.served ? reason : `${english(reason)} Then \`depot-judge run --out ${folder}\` plays them.`;
}

function adjustedTeams(scored: Scored): string[] {
  return scored.board.teams.flatMap((team, index) =>
    adjustmentNotes(scored, index).map(
      (note) => `${team}: ${english(note).replace(/^./, (first) => first.toLowerCase())}`,
    ),
  );
}

export function roundNotes({ state }: Scored): Message[] {
  return state?.round === 'final' ? [message('report.final-round')] : [];
}

/** What one team must be told beside its score. */
export function ownNotes(scored: Scored, team: number): Text[] {
  return [...uploadNotes(scored, team), ...adjustmentNotes(scored, team)];
}

/** Which of the team's uploads and instances count, and what staff decided about it. */
export function uploadNotes(scored: Scored, team: number): Text[] {
  const { notes = [], ignored = [], exception = {} } = scored.state?.teams[team] ?? {};
  const decision = exceptionMessage(exception);
  const skipped = scored.state ? ignoredInstances(scored.state) : [];
  return [
    ...notes,
    ...(ignored.length > 0 ? [message('report.ignored-uploads', { uploads: ignored.join(', ') })] : []),
    ...(skipped.length > 0 ? [message('report.ignored-instances', { instances: firstNames(skipped) })] : []),
    ...(decision ? [message('report.exception', { decision })] : []),
  ];
}

/** How staff changed this team's total, if they did. */
export function adjustmentNotes({ board, state }: Scored, team: number): Message[] {
  const { disqualified, penalty } = state?.teams[team].exception ?? {};
  if (disqualified) return [message('report.disqualified')];
  return penalty
    ? [message('report.penalty', { penalty: exceptionMessage({ penalty }), points: showPoints(board.deducted[team]) })]
    : [];
}

/** What the gaps are measured to. */
export function gapTarget(scored: Scored): 'optimum' | 'best known' {
  return boundsOf(scored).some((bound) => bound?.limit) ? 'optimum' : 'best known';
}

/** What the gap column means, if there is one. */
export function gapNotes(scored: Scored): Message[] {
  const { instances, rules } = scored.board;
  const bounds = boundsOf(scored).filter((bound) => bound !== null);
  const { length: known } = bounds;
  if (known === 0) return [];
  const hasBounds = gapTarget(scored) === 'optimum';
  const meaning = message('gap.meaning', {
    target: hasBounds ? message('gap.bound', { objective: rules.objective }) : message('gap.best-known'),
    known,
    all: instances.length,
    failures: message(rules.lossScoresZero ? 'gap.failure-or-loss' : 'gap.failure'),
  });
  const proven = bounds.filter(({ limit, best }) => limit === best).length;
  return [hasBounds ? message('gap.proven', { meaning, proven, known }) : meaning];
}

/** The ranks that another `--floor` or `--tie` would change. It names teams, so it is for staff. */
export function sensitivityNotes(board: Board): Message[] {
  const changes = rankChanges(board).map(({ rules, teams }) => {
    const flags = Object.entries(rules).map(([name, value]) => `--${name} ${value}`);
    return message('report.rank-change', { flags: flags.join(' '), teams: firstNames(teams) });
  });
  return changes.length > 0 ? [message('report.rank-changes', { changes })] : [];
}
