import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { RECEIPT } from '../course/receipt.ts';
import type { Upload } from '../intake/upload.ts';
import { english } from '../messages/english.ts';
import { prepareUpload } from '../problems/tasks/prepare-upload.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import { type Program, programOf } from '../programs/build/program.ts';
import type { Choices } from '../settings/choices.ts';
import { type BuildChoices, languagesOf } from '../settings/languages.ts';
import type { Parameters, StoredFile, StoredProgram, Submission } from '../store/facts.ts';
import { oldBundleOf } from '../store/format-1/programs.ts';
import type { Facts } from '../store/read-facts.ts';
import { preparationOf, readFiles } from '../store/stored-program.ts';
import type { DirectoryWriter } from '../store/writer.ts';
import { contentHash } from '../support/hash.ts';

type Preparing = BuildChoices & Pick<Choices, 'task'>;

/** Submissions and files that are not stored yet, so that a mistake found later leaves the directory as it was. */
export class Staging {
  /** The stored ones, and the staged ones over them. */
  readonly submissions: Map<number, Submission>;
  private readonly folder: string;
  private readonly earlier: readonly Submission[];
  private readonly changed = new Set<number>();
  private readonly contents = new Map<string, Buffer>();

  /** `earlier` are the submissions whose results this revision should not make again. */
  constructor({ folder, submissions }: Pick<Facts, 'folder' | 'submissions'>, earlier: readonly Submission[] = []) {
    this.earlier = earlier;
    this.folder = folder;
    this.submissions = new Map(submissions);
  }

  addFile(path: string, content: Buffer): StoredFile {
    const hash = contentHash(content);
    this.contents.set(hash, content);
    return { path, hash };
  }

  addUpload(upload: Upload, parameters: Parameters = {}): Submission {
    const { files, unused, fault, question, notes, program, uploader } = upload;
    const made = program && (oldBundleOf(program, uploader.label, this.earlier) ?? this.addProgram(program));
    return this.add({
      ...RECEIPT.parse(upload),
      files: files.map(({ path, content }) => this.addFile(path, content)),
      unused,
      fault,
      ...(question === undefined ? {} : { question }),
      ...(Object.keys(parameters).length === 0 ? {} : { parameters }),
      notes,
      program: made ? { ...made, notes: [], fault: null, preparedWith: null } : null,
    });
  }

  /** An upload that is met again, as when `run` is repeated, is the submission that it was. */
  add(unnumbered: Omit<Submission, 'id'>): Submission {
    const asHandedIn = ({ program, earlierAttempts: _, fault, notes, ...rest }: Omit<Submission, 'id'>): object => {
      // Releases 1 and 2 stored these in English.
      const said = [fault ?? '', ...notes].map(english);
      return { ...rest, said, id: 0, program: program?.preparedWith === null ? program.key : null };
    };
    for (const known of this.submissions.values()) {
      if (known.origin === unnumbered.origin && isDeepStrictEqual(asHandedIn(known), asHandedIn(unnumbered))) {
        // Release 2 did not read a site's list of earlier attempts.
        const { earlierAttempts } = unnumbered;
        return isDeepStrictEqual(known.earlierAttempts, earlierAttempts)
          ? known
          : this.put({ ...known, earlierAttempts });
      }
    }
    return this.put({ ...unnumbered, id: this.submissions.size + 1 });
  }

  /** Gives a submission the program that these settings make of its files, unless it has that one. */
  async prepare(submission: Submission, choices: Preparing, main: string | undefined): Promise<StoredProgram> {
    const preparedWith = preparationOf(choices, main);
    const known = submission.program;
    if (known && (known.preparedWith ?? preparedWith) === preparedWith) return known;
    const program = await this.makeProgram(submission, choices, main);
    this.put({ ...submission, program });
    return program;
  }

  /** The program that these settings make of a submission's files. Only its files are added. */
  async makeProgram(submission: Submission, choices: Preparing, main: string | undefined): Promise<StoredProgram> {
    const { source, fault, unused, uploader } = submission;
    const files = [...this.read(submission.files)].map(([path, content]) => ({ path, content }));
    const { program, ...found } = await prepareUpload(
      taskOf(choices),
      { source, files, fault, unused },
      languagesOf(choices),
      main,
    );
    const oldBundle = main === undefined ? oldBundleOf(program, uploader.label, this.earlier) : undefined;
    return { ...(oldBundle ?? this.addProgram(program)), ...found, preparedWith: preparationOf(choices, main) };
  }

  /** The programs whose recipes are known, ready to build. */
  programsOf(stored: readonly StoredProgram[]): Program[] {
    return stored.flatMap(({ recipe, files }) => (recipe ? programOf(recipe, this.read(files)) : []));
  }

  /** Makes a server's files outlast a power cut. An archive may hold thousands, so requests are answered between them. */
  async storeFilesDurably(directory: DirectoryWriter): Promise<void> {
    for (const content of this.contents.values()) {
      directory.blobs.putDurably(content);
      await setImmediate();
    }
    this.contents.clear();
  }

  storeIn(directory: DirectoryWriter): void {
    for (const content of this.contents.values()) directory.blobs.put('sources', content);
    directory.addSubmissions([...this.changed].flatMap((id) => this.submissions.get(id) ?? []));
  }

  private put(submission: Submission): Submission {
    this.submissions.set(submission.id, submission);
    this.changed.add(submission.id);
    return submission;
  }

  private addProgram({ key, recipe, files }: Program): Pick<StoredProgram, 'key' | 'language' | 'recipe' | 'files'> {
    return {
      key,
      language: recipe.language,
      recipe,
      files: files.map(({ path, content }) => this.addFile(path, content)),
    };
  }

  private read(files: readonly StoredFile[]): Map<string, Buffer> {
    const stored = readFiles(
      this.folder,
      files.filter(({ hash }) => !this.contents.has(hash)),
    );
    return new Map(
      files.map(({ path, hash }) => [path, this.contents.get(hash) ?? stored.get(path) ?? Buffer.alloc(0)]),
    );
  }
}
