// What the task's routes answer. The pages read these too, so nothing here may need Node.

import type { Explained } from '../../messages/explained.ts';
import type { Text } from '../../messages/message.ts';
import type { Verdict } from '../../messages/verdict.ts';
import type { ExplainedGroup } from '../../results/explained-group.ts';
import type { RunView } from './api.ts';

interface SampleView {
  readonly name: string;
  /** The name that it is saved under. */
  readonly file: string;
  readonly url: string;
  /** The expected output, where outputs are compared with one. */
  readonly answerUrl: string | null;
}

export interface AssignmentView {
  readonly name: string;
  /** HTML, in the language that fits the request best. For a PDF it is a link. */
  readonly statement: string | null;
  readonly statementPdf: string | null;
  /** Null where there is one statement for everyone. */
  readonly statementLanguage: string | null;
  readonly statementLanguages: readonly string[];
  readonly starter: string | null;
  readonly starterFile: string | null;
  readonly samples: readonly SampleView[];
  readonly samplesZip: string | null;
  /** Null if the asker's team may upload now. */
  readonly nextUploadAt: string | null;
  /** False where an upload holds answers, so that languages and limits on a run do not apply. */
  readonly runsPrograms: boolean;
  readonly limits: Readonly<Record<'timeLimit' | 'memoryLimit' | 'outputLimit' | 'uploadMiB' | 'interval', number>>;
  /** The scoring rule in words, a sentence each. */
  readonly scoring: readonly Text[];
}

/** Where uploads are answer files: the team's answer that counts on one instance. */
export interface AnswerView extends Explained {
  readonly instance: string;
  /** Of the instance. */
  readonly url: string;
  /** Null while an answer is being judged. */
  readonly verdict: Verdict | null;
  readonly value: number | null;
  readonly score: number;
  /** The upload that it came in, or null if it is missing. */
  readonly upload: number | null;
}

export interface AnswersView {
  readonly answers: readonly AnswerView[];
  /** Where a package's groups give the points. */
  readonly groups?: readonly ExplainedGroup[] | undefined;
  readonly total: number;
  readonly outOf: number;
  readonly valueName: string;
}

export interface LanguageView {
  readonly name: string;
  readonly extensions: readonly string[];
  /** Empty where workers run the programs. */
  readonly version: string;
  /** The compiler and its flags, where a student may want to use the same. */
  readonly command: string;
}

/** A file that was judged on the samples without being handed in. */
export interface TrialView {
  /** Goes up with each trial. */
  readonly id: number;
  readonly file: string;
  /** `failed` is the judge's own failure. */
  readonly status: 'running' | 'done' | 'failed';
  readonly samples: readonly string[];
  /** Those that are judged so far. */
  readonly runs: ReadonlyArray<Omit<RunView, 'score'>>;
  readonly valueName: string;
  readonly buildLog: string;
  readonly remarks: readonly Text[];
}
