// Which of a team's uploads a result comes from. A program is one upload, but answer files add up over several.
import type { Team } from '../course/team.ts';
import type { Message } from '../messages/message.ts';
import { answerNotes, matchAnswers } from '../problems/tasks/answer-files.ts';
import { holdsAnswers } from '../programs/prepare/answers-program.ts';
import { bestOf } from '../scoring/best-value.ts';
import type { Result, Settings, StoredProgram, Submission } from './facts.ts';

/** A server asks for every upload of a term, each time that it scores. */
const matches = new WeakMap<Settings, { names: string[]; answered: WeakMap<StoredProgram, ReadonlySet<string>> }>();

/** The uploads whose results on an instance compete, oldest first. If none answers it, the last one says so. */
export function uploadsFor(settings: Settings, { counted }: Team<Submission>, instance: string): readonly Submission[] {
  if (counted.length <= 1) return counted;
  const answering = counted.filter(
    ({ program }) => !program || !holdsAnswers(program) || answeredBy(program, settings).has(instance),
  );
  return answering.length > 0 ? answering : counted.slice(-1);
}

/** The one that counts among the results of `uploadsFor`. It is undefined or a `judge-error` while that is open. */
export function keptResult<R extends Result>(
  { keep, problem }: Settings,
  results: ReadonlyArray<R | undefined>,
): R | undefined {
  if (keep === 'last' || results.length <= 1) return results.at(-1);
  const made = results.filter((result) => result !== undefined);
  if (made.length < results.length) return undefined;
  const undecided = made.find(({ verdict }) => verdict === 'judge-error');
  return undecided ?? bestOf(made, ({ value }) => value, problem.objective) ?? made.at(-1);
}

/** The upload that a team's result came from, or else its last. */
export function uploadBehind({ counted, submission }: Team<Submission>, result: Result | undefined): Submission | null {
  return counted.find(({ program }) => program?.key === result?.program) ?? submission;
}

/** Names an upload's files that answer no instance, and those that answer the same one. */
export function notesOnAnswers({ program }: Submission, settings: Settings): Message[] {
  return program && holdsAnswers(program) ? answerNotes(program.files, matchesUnder(settings).names) : [];
}

function answeredBy(program: StoredProgram, settings: Settings): ReadonlySet<string> {
  const { names, answered } = matchesUnder(settings);
  const known = answered.get(program) ?? new Set(matchAnswers(program.files, names).byInstance.keys());
  answered.set(program, known);
  return known;
}

function matchesUnder(settings: Settings): NonNullable<ReturnType<typeof matches.get>> {
  const known = matches.get(settings) ?? { names: settings.instances.map(({ name }) => name), answered: new WeakMap() };
  matches.set(settings, known);
  return known;
}
