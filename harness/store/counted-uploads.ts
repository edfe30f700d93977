// Which of a team's uploads a result comes from. A program is one upload, but answer files add up over several.
import type { Team } from '../course/team.ts';
import type { Message } from '../messages/message.ts';
import { answerNotes, matchAnswers, meantAnswersTo } from '../problems/tasks/answer-files.ts';
import { holdsAnswers } from '../programs/prepare/answers-program.ts';
import { bestOf } from '../scoring/best-value.ts';
import type { Result, Settings, StoredProgram, Submission } from './facts.ts';

/** The instances that an upload has a file for, and those among them that it means to answer. */
type Answered = Record<'named' | 'meant', ReadonlySet<string>>;

interface Matcher {
  readonly names: readonly string[];
  readonly meantAnswers: ReturnType<typeof meantAnswersTo>;
  readonly answered: WeakMap<StoredProgram, Answered>;
}

/** A server asks for every upload of a term, each time that it scores. */
const matchers = new WeakMap<Settings, Matcher>();

/** The uploads whose results on an instance compete, oldest first. If none answers it, the last one says so. */
export function uploadsFor(settings: Settings, { counted }: Team<Submission>, instance: string): readonly Submission[] {
  if (counted.length <= 1) return counted;
  const answering = (how: keyof Answered): Submission[] =>
    counted.filter(
      ({ program }) => !program || !holdsAnswers(program) || answeredBy(program, settings)[how].has(instance),
    );
  const preferred = settings.keep === 'last' ? answering('meant') : [];
  const competing = preferred.length > 0 ? preferred : answering('named');
  return competing.length > 0 ? competing : counted.slice(-1);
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
  return program && holdsAnswers(program) ? answerNotes(program.files, matcherUnder(settings).names) : [];
}

function answeredBy(program: StoredProgram, settings: Settings): Answered {
  const { names, meantAnswers, answered } = matcherUnder(settings);
  const known = answered.get(program) ?? {
    named: new Set(matchAnswers(program.files, names).byInstance.keys()),
    meant: new Set(meantAnswers(program.files).keys()),
  };
  answered.set(program, known);
  return known;
}

function matcherUnder(settings: Settings): Matcher {
  const known = matchers.get(settings) ?? {
    names: settings.instances.map(({ name }) => name),
    meantAnswers: meantAnswersTo(settings.instances),
    answered: new WeakMap(),
  };
  matchers.set(settings, known);
  return known;
}
