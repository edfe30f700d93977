import { type Message, message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { wasChecked } from '../../../messages/verdict.ts';
import type { Result } from '../../../store/facts.ts';
import { groupBy } from '../../../support/group-by.ts';
import { commonestFailure, generalCauseOf } from '../causes.ts';
import { missingPackage } from '../missing-package.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Steps } from '../steps.ts';
import { type Entrant, isMany, type PlayedSubject } from '../subject.ts';
import { failureOf, sentences } from '../wording.ts';

/** A file that a program looked for. Two teams do not make up the same name. */
const MISSING_FILE = /No such file|file not found|ENOENT|FileNotFound|Read-only file system|Permission denied/;

interface Failing {
  readonly entrant: Entrant;
  readonly result: Result;
}

/** Teams fail in their own ways. A cause that many share is more likely the statement's, a limit's or the machine's. */
export const sharedFailure: Rule = (subject) => {
  const { entrants, state } = subject;
  const failing = entrants
    .filter(
      ({ failures, failsAll }) => failsAll || (2 * failures.length >= state.instances.length && failures.length > 0),
    )
    .map((entrant) => ({ entrant, result: commonestFailure(entrant.failures.map(({ result }) => result)) }))
    .filter(({ result }) => missingPackage(state, result) === undefined);
  const isShared = (group: readonly Failing[]): boolean => {
    const [{ result }] = group;
    if (group.length < 2) return false;
    if (MISSING_FILE.test(result.detail) || holdsWholeLanguage(group, entrants)) return true;
    // A checker may give one reason for all kinds of wrong answer.
    return wasChecked(result.verdict) ? isMost(group, entrants) : isMany(group.length, entrants.length);
  };
  const byCause = [...groupBy(failing, ({ result }) => generalCauseOf(result)).values()].filter(isShared);
  const explained = new Set(byCause.flat());
  const others = failing.filter((each) => !explained.has(each));
  // A checker's reasons differ from team to team even when one misreading of the format is behind them all.
  const byVerdict = [...groupBy(others, ({ result }) => result.verdict).values()].filter((group) => {
    return group.length >= 3 && isMost(group, entrants);
  });
  const groups = [...byCause, ...byVerdict];
  // On a server, the first uploads of a term often all fail.
  const isEarly = state.settings.served && entrants.length < 3;
  const nobodyScores = entrants.every(({ failsAll }) => failsAll) && !isEarly;
  if (groups.length === 0 && nobodyScores && failing.length > 0) groups.push(failing);
  return groups.map((group) => doubtOf(subject, group));
};

function isMost({ length }: readonly Failing[], entrants: readonly Entrant[]): boolean {
  return isMany(length, entrants.length) && 2 * length >= entrants.length;
}

/** A limit that was set for C++ may stop every Python or Java program, however few they are. */
function holdsWholeLanguage(group: readonly Failing[], entrants: readonly Entrant[]): boolean {
  const languageOf = ({ submission }: Entrant): string | undefined => submission.program?.language;
  const language = languageOf(group[0].entrant);
  const users = entrants.filter((entrant) => languageOf(entrant) === language);
  const isLimit = group[0].result.verdict.endsWith('-limit');
  return isLimit && users.length > 1 && users.every((user) => group.some(({ entrant }) => entrant === user));
}

function doubtOf(subject: PlayedSubject, group: readonly Failing[]): Doubt {
  const result = commonestFailure(group.map((each) => each.result));
  const teams = group.map(({ entrant }) => entrant.name);
  const instances = [...new Set(group.flatMap(({ entrant }) => entrant.failures.map(({ instance }) => instance)))];
  const { name, failures } = group.find((each) => each.result === result)?.entrant ?? group[0].entrant;
  const { instance } = failures.find((each) => each.result === result) ?? failures[0];
  return {
    code: 'shared-failure',
    level: 'decide',
    teams,
    instances,
    facts: [generalCauseOf(result), result.conditions],
    message: message('finding.shared-failure', {
      count: teams.length,
      all: subject.entrants.length,
      teams: firstNames(teams),
      failure: failureOf(result),
    }),
    remedy: (to) =>
      sentences(message('remedy.shared-failure', { step: to.showRun(name, instance) }), remedyFor(subject, result, to)),
  };
}

function remedyFor({ state: { settings } }: PlayedSubject, { verdict, detail }: Result, to: Steps): Message {
  const raising = (name: 'timeLimit' | 'memoryLimit' | 'outputLimit'): Message =>
    message('remedy.shared-failure.limit', { limit: settings[name], step: to.set(name, 4 * settings[name]) });
  if (verdict === 'time-limit') return raising('timeLimit');
  if (verdict === 'memory-limit') return raising('memoryLimit');
  if (verdict === 'output-limit') return raising('outputLimit');
  if (MISSING_FILE.test(detail)) return message('remedy.shared-failure.file', { step: to.correct('teams', 'FOLDER') });
  if (verdict === 'compile-error')
    return message('remedy.shared-failure.compiler', { step: to.correct('compiler', 'COMMAND') });
  if (settings.strict && verdict === 'malformed')
    return message('remedy.shared-failure.spacing', { step: to.regrade('--no-strict') });
  const source = settings.problem.files.length > 0 ? 'problem' : 'instances';
  return message(`remedy.shared-failure.${source}`, { step: to.reload(source) });
}
