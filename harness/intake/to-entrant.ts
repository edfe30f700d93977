import { extensionOf, type Language, languageOf } from '../build/languages.ts';
import { type Entrant, type Program, programOf, rejectedProgram } from '../build/program.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import { InputError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { isUsedByAnother, mainCandidates, type SourceTexts } from './find-main.ts';
import { unzip } from './read-tree.ts';
import { filesUnder, type IntakeBudget, singleTopFolder, type TeamFiles, type UploadedFile } from './upload.ts';

const MOST_SOURCES = 200;
const MOST_SOURCE_MIB = 8;
const HEADERS = ['.h', '.hh', '.hpp', '.hxx', '.inc', '.inl', '.tpp'];
const NEVER_NEEDED = /\.(pdf|docx?|pptx?|xlsx?|odt|pages|png|jpe?g|gif|exe|o|obj|pdb|ilk|pyc|gch|zip|rar|7z|gz|tar)$/i;

export interface Intake {
  readonly languages: readonly Language[];
  readonly budget: IntakeBudget;
}

export function isExecutable(content: Buffer): boolean {
  const start = content.toString('hex', 0, 4);
  return /^(7f454c46|2321|cffaedfe|cafebabe)/.test(start) || (process.platform === 'win32' && start.startsWith('4d5a'));
}

/** Works out a team's language and main file. What cannot be worked out is that team's compile error, nobody else's. */
export async function toEntrant(upload: TeamFiles, intake: Intake): Promise<Entrant> {
  const notes = [...upload.notes];
  let program: Program;
  try {
    program = await toProgram(await unpacked(upload, intake), intake.languages, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    program = rejectedProgram(error.message);
  }
  return { name: upload.name, origin: upload.origin, program, notes };
}

/** A team may hand in a zip of its own, and may wrap its files in a folder. */
async function unpacked({ files }: TeamFiles, { languages, budget }: Intake): Promise<readonly UploadedFile[]> {
  const archives = files.filter(({ path }) => extensionOf(path) === '.zip');
  const onlyArchive = archives.length === 1 && !files.some(({ path }) => languageOf(path, languages));
  let inner = onlyArchive ? await unzip(archives[0].path, archives[0].content, budget) : files;
  for (let top = singleTopFolder(inner); top !== undefined; top = singleTopFolder(inner))
    inner = filesUnder(inner, top);
  return inner;
}

async function toProgram(
  files: readonly UploadedFile[],
  languages: readonly Language[],
  notes: string[],
): Promise<Program> {
  if (!files.some(({ path }) => languageOf(path, languages))) return executableProgram(files, notes);
  const contents = new Map<string, Buffer>();
  const texts = new Map<string, string>();
  const unused: string[] = [];
  for (const { path, content } of files) {
    const isSource = languageOf(path, languages) !== undefined;
    if (isSource || HEADERS.includes(extensionOf(path))) {
      if (content.length > MOST_SOURCE_MIB * MIB)
        throw new InputError(`${path} is larger than ${MOST_SOURCE_MIB} MiB, the limit for a source file`);
      const converted = sourceAsUtf8(content);
      if (converted.convertedFrom) notes.push(`${path} was converted from ${converted.convertedFrom} to UTF-8`);
      contents.set(path, converted.content);
      if (isSource) texts.set(path, converted.content.toString());
    } else if (NEVER_NEEDED.test(path) || (isExecutable(content) && content.includes(0))) unused.push(path);
    else contents.set(path, content);
  }
  if (unused.length > 0) notes.push(`not used: ${listed(unused)}`);
  if (texts.size > MOST_SOURCES) throw new InputError(`${texts.size} source files; the limit is ${MOST_SOURCES}`);

  const languageAt = (path: string): Language => languageOf(path, languages) ?? languages[0];
  const mains = mainCandidates(texts, languageAt);
  if (mains.length > 1) {
    return rejectedProgram(
      `more than one file could be the main program: ${listed(mains)}; keep one of them`,
      contents,
    );
  }
  const [main] = mains;
  const { name, build, run, bundled, custom } = languageAt(main);
  if (bundled) {
    const { bundleUpload } = await import('../build/bundle/bundle-entrant.ts');
    return await bundleUpload(name, main, contents);
  }
  const sources = sourcesFor(main, texts, languageAt);
  const leftOut = [...texts.keys()].filter((path) => !sources.includes(path) && !isUsedByAnother(path, texts));
  if (leftOut.length > 0) notes.push(`not compiled with ${main}: ${listed(leftOut)}`);
  if (languageAt(main).entry === 'script' && sources.length > 1) notes.push(`${main} is the main program`);
  return programOf(
    { language: name, build, run, startIn: custom ? 'program' : 'scratch', main, sources, rejection: null },
    contents,
  );
}

/** C++ takes C files with it; a file that another includes would otherwise be compiled twice. */
function sourcesFor(main: string, texts: SourceTexts, languageAt: (path: string) => Language): string[] {
  const language = languageAt(main);
  const fits = (path: string): boolean => {
    if (language.entry === 'script') return languageAt(path) === language;
    return (languageAt(path) === language || languageAt(path).name === 'C') && !isUsedByAnother(path, texts);
  };
  return [...texts.keys()].filter((path) => path === main || fits(path)).sort();
}

function executableProgram(files: readonly UploadedFile[], notes: string[]): Program {
  const executables = files.filter(({ content }) => isExecutable(content));
  const paths = (some: readonly UploadedFile[]): string => listed(some.map(({ path }) => path));
  if (executables.length === 0) throw new InputError(`no program in a known language among the files: ${paths(files)}`);
  if (executables.length > 1)
    throw new InputError(`more than one file could be the main program: ${paths(executables)}; keep one of them`);
  const main = executables[0].path;
  if (files.length > 1) notes.push(`${main} is the main program`);
  const recipe = {
    language: 'executable',
    build: [],
    run: ['{main}'],
    startIn: 'scratch',
    main,
    sources: [],
    rejection: null,
  } as const;
  return programOf(recipe, new Map(files.map(({ path, content }) => [path, content])));
}

function listed(paths: readonly string[]): string {
  return paths.slice(0, 6).join(', ') + (paths.length > 6 ? ` and ${paths.length - 6} more` : '') || 'none';
}
