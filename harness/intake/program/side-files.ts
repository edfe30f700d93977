// A side file is code that came along with the program: a plot, a test, a generator, an editor's copy, documentation.
import { baseName, stemOf, withoutRepeatMark } from '../paths.ts';

const SIDE_WORDS = new Set(
  [
    'plot plots plotting plotter draw chart charts figure figures visualize visualise visualizer visualization vis viz',
    'test tests testing tester unittest conftest spec stress check checker verify verifier validate validator judge',
    'gen generate generator generators datagen testgen testcase testcases brute bruteforce baseline',
    'bench benchmark benchmarks eval evaluate evaluator analyze analyse analysis stats compare experiment experiments',
    'copy old bak backup backups orig tmp temp draft drafts scratch untitled unused deprecated autosave',
    'doc docs documentation html latex doxygen jquery example examples sample samples demo template setup',
  ].flatMap((words) => words.split(' ')),
);
const SIDE_FOLDER = /^(scripts?|tools?|reports?|build|cmake-build-.*|debug|release|x64)$/i;
const SIDE_PHRASE = /副本|複製|复制|拷貝|拷贝|コピー|사본|舊|旧|備份|备份|測試|测试|測資|未命名|\.min\.js$|^[.~#]/;
const SIDE_TOOLS =
  /\b(?:import|from)[ \t]+(?:matplotlib|seaborn|plotly|pylab|turtle|tkinter|unittest|pytest|setuptools)\b|#[ \t]*include[ \t]*["<](?:gtest\/|catch2?[./]|doctest)|\bdocument\.(?:getElement|querySelector|write)|\bjQuery\b/;

/** Whether its name, or a folder's above it, says that it is a side file. */
export function hasSideName(path: string): boolean {
  return path.split('/').some((name, depth, names) => {
    const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
    const isSideFolder = depth < names.length - 1 && SIDE_FOLDER.test(name);
    return isSideFolder || SIDE_PHRASE.test(name) || words.some((word) => SIDE_WORDS.has(word.toLowerCase()));
  });
}

export function usesSideTools(text: string): boolean {
  return SIDE_TOOLS.test(text);
}

/** Whether it is a duplicate that an editor, a file manager or a browser made of a file beside it. */
export function isCopy(path: string, paths: ReadonlySet<string>): boolean {
  const mark =
    /(?: ?\(\d+\)|[ ._-]+(?:copy|副本|複製|复制|拷貝|拷贝|コピー|old|bak|backup|orig)(?: ?\(?\d+\)?)?)(?=\.[^./]+$)/i;
  const original = path.replace(mark, '');
  return baseName(path).startsWith('tempCodeRunnerFile') || (original !== path && paths.has(original));
}

export function isNamedMain(path: string): boolean {
  return /^(__)?(main|index)(__)?$/i.test(stemOf(withoutRepeatMark(path)));
}

export function isNamedAsSolution(path: string): boolean {
  return (
    isNamedMain(path) || /^(sol|solve|solver|solution|answer|final|submit|submission|program)$/i.test(stemOf(path))
  );
}
