// A side file is code that came along with the program: a plot, a test, a generator, an editor's copy, documentation.
import { baseName, stemOf, withoutRepeatMark } from '../paths.ts';

const wordSet = (...lines: string[]): Set<string> => new Set(lines.flatMap((line) => line.split(' ')));

/** These name a job other than solving. */
const JOB_WORDS = wordSet(
  'plot plots plotting plotter draw chart charts figure figures vis viz',
  'visual visualize visualise visualizer visualiser visualization visualisation',
  'tester unittest conftest stress checker verifier validator judge scorer grader evaluator',
  'gen generate generator generators datagen testgen testcase testcases',
  'doc docs documentation html htmlcov latex doxygen jquery',
);
/** A student may also give one of these to the real program. */
const VAGUE_WORDS = wordSet(
  'test tests testing spec check verify validate brute bruteforce baseline naive',
  'bench benchmark benchmarks eval evaluate analyze analyse analysis stats compare experiment experiments',
  'copy old bak backup backups orig tmp temp draft drafts scratch untitled unused deprecated autosave',
  'example examples sample samples demo template setup',
);
const OLD_WORDS = wordSet('old bak backup backups orig unused deprecated autosave baseline starter template');
const JOB_PHRASE = /(make|create|rand|random)[ _-]?(data|input|case|instance)|\.config\.[cm]?[jt]s$/i;
const SIDE_FOLDER =
  /^(scripts?|tools?|reports?|build|cmake-build-.*|debug|release|x64|env|assets|static|vendor|third[_-]?party)$/i;
const COPY_WORD =
  'c[oó]p(?:y|i[ae])|kopi[aei]|копия|副本|複製|复制|拷貝|拷贝|コピー|복사본|old|bak|backup|orig|checkpoint';
const COPY_MARK = new RegExp(`(?: ?\\(\\d+\\)|[ ._-]+(?:${COPY_WORD})(?: ?\\(?\\d+\\)?)?)(?=\\.[^./]+$)`, 'i');
const SIDE_PHRASE = /副本|複製|复制|拷貝|拷贝|コピー|사본|舊|旧|備份|备份|測試|测试|測資|未命名|\.min\.js$|^[.~#]/;
const SIDE_TOOLS =
  /\b(?:import|from)[ \t]+(?:matplotlib|seaborn|plotly|pylab|turtle|tkinter|unittest|pytest|setuptools)\b|#[ \t]*include[ \t]*["<](?:gtest\/|catch2?[./]|doctest)|\bdocument\.(?:getElement|querySelector|write)|\bjQuery\b|\bimport[ \t]+(?:static[ \t]+)?org\.junit\b/;

/** Whether its name, or a folder's above it, says that it is a side file. */
export function hasSideName(path: string): boolean {
  return path.split('/').some((name, depth, names) => {
    const isSideFolder = depth < names.length - 1 && SIDE_FOLDER.test(name);
    return isSideFolder || SIDE_PHRASE.test(name) || namesAnotherJob(name) || hasWord(name, VAGUE_WORDS);
  });
}

export function namesAnotherJob(name: string): boolean {
  return JOB_PHRASE.test(name) || hasWord(name, JOB_WORDS);
}

function hasWord(name: string, words: ReadonlySet<string>): boolean {
  return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).some((word) => words.has(word.toLowerCase()));
}

export function usesSideTools(text: string): boolean {
  return SIDE_TOOLS.test(text);
}

/** Whether it is a duplicate that an editor, a file manager or a browser made of a file beside it. */
export function isCopy(path: string, paths: ReadonlySet<string>): boolean {
  const original = path.replace(COPY_MARK, '');
  return baseName(path).startsWith('tempCodeRunnerFile') || (original !== path && paths.has(original));
}

/** Whether its name, or a folder's above it, says that it is an earlier version or the course's own example. */
export function isOldOrExample(path: string): boolean {
  return path.split('/').some((name) => hasWord(name, OLD_WORDS));
}

export function isNamedMain(path: string): boolean {
  return /^(__)?(main|index)(__)?$/i.test(stemOf(withoutRepeatMark(path)));
}

export function isNamedAsSolution(path: string): boolean {
  return (
    isNamedMain(path) || /^(sol|solve|solver|solution|answer|final|submit|submission|program)$/i.test(stemOf(path))
  );
}
