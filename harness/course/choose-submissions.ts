import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { isIgnored } from '../support/path-pattern.ts';
import type { Exception } from './exceptions.ts';
import { groupByTeam, twoTeamsCalled } from './group-by-team.ts';
import { withLastUpload } from './last-upload.ts';
import { timeQuestions } from './lateness.ts';
import { teamOf } from './match-uploader.ts';
import { isClassUpload, type Receipt } from './receipt.ts';
import type { CourseRules } from './rules.ts';
import type { Candidate, Team } from './team.ts';
import { exceptionsByTeam } from './team-exceptions.ts';

export { type CourseRules, type Team, teamOf };

type Ask = (question: string) => void;

/**
 * Decides which submission counts for each team: the class by name, then named entrants and the baseline as given.
 * It never throws. What only a person can decide is in `questions`, each with its line of tournament.yaml.
 */
export function chooseSubmissions<S extends Candidate>(
  submissions: readonly S[],
  rules: CourseRules,
): { teams: Team<S>[]; leftOut: S[]; questions: string[] } {
  const kept = submissions.filter((submission) => !isLeftOut(submission, rules));
  const [uploads, entrants] = [kept.filter(isClassUpload), kept.filter((other) => !isClassUpload(other))];
  const times = uploads.flatMap(({ receivedAt }) => receivedAt ?? []);
  const questions = timeQuestions(rules, times);
  const ask: Ask = (question) => questions.push(question);
  if (rules.deadline !== null && lacksUploadTimes(uploads, entrants, rules)) {
    const cause = 'the deadline needs --uploads, a log of who uploaded what and when; file times are not evidence';
    ask(`${cause}. A site's own late marks count without it:\n    deadline: none`);
  }

  const groups = groupByTeam(uploads, rules, ask);
  const names = [...groups.keys()].sort();
  const exceptions = exceptionsByTeam([...names, ...entrants.map(({ uploader }) => uploader.label)], rules, ask);
  const leftOut = submissions.filter((submission) => isLeftOut(submission, rules));
  const ignored = groupBy(leftOut, ({ uploader }) => teamOf(uploader, rules));
  const teams = [
    ...names.map((name) => ({
      ...withLastUpload(name, groups.get(name) ?? [], exceptions.get(name), rules, ask),
      ignored: ignored.get(name)?.map(({ origin }) => origin) ?? [],
    })),
    ...entrants.map((entrant) => namedEntrant(entrant, exceptions.get(entrant.uploader.label))),
  ];
  askAboutDuplicateNames(teams, ask);
  return { teams, leftOut, questions };
}

/** Whether `ignore` names this upload, by where it came from or by who sent it. */
export function isLeftOut({ origin, uploader }: Receipt, { ignore }: Pick<CourseRules, 'ignore'>): boolean {
  return isIgnored(origin, ignore) || isIgnored(uploader.label, ignore);
}

function lacksUploadTimes(uploads: readonly Receipt[], entrants: readonly Receipt[], rules: CourseRules): boolean {
  // A class on the server begins with a roster and no uploads.
  if (uploads.length === 0) return rules.roster.length === 0 && entrants.some(({ source }) => source === 'named');
  // Format 1 kept only the upload that counted, with its team and no time.
  return uploads.every(({ receivedAt, uploader }) => receivedAt === null && uploader.team === null);
}

function namedEntrant<S extends Candidate>(submission: S, exception: Exception | undefined): Team<S> {
  return {
    name: submission.uploader.label,
    submission,
    counted: [submission],
    submissions: [submission],
    late: [],
    ignored: [],
    absence: null,
    exception,
    notes: [],
  };
}

/** Names that differ only in letter case are one name to most people and some file systems. */
function askAboutDuplicateNames(teams: ReadonlyArray<Team<Candidate>>, ask: Ask): void {
  const seen = new Map<string, { origin: string }>();
  for (const { name, submissions } of teams) {
    const [earlier, own] = [seen.get(foldName(name)), submissions.at(-1) ?? { origin: 'the roster' }];
    if (earlier) ask(twoTeamsCalled(name, earlier, own));
    seen.set(foldName(name), own);
  }
}
