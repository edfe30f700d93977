// Java's rules: a file is named after its public class, and a program is started by the name of a class.
import { message, type Text } from '../../messages/message.ts';
import { type Recipe, rejectionOf } from '../build/program.ts';
import { codeOf } from '../explain/source-code.ts';
import { commonFolder, folderOf, stemOf } from '../paths.ts';
import { hasSideName } from '../prepare/side-files.ts';
import type { Source } from '../prepare/sources.ts';

/** Stands in the table's `run` command for the class to start. */
export const MAIN_CLASS = '{class}';
export const CLASSES = '{dir}/depot-classes';

const NAME = /[\p{L}_$][\p{L}\p{N}_$]{0,200}/u.source;
const WORDS = new RegExp(NAME, 'gu');
const TEXT_BLOCK = /"""[\s\S]*?(?:"""|$)/g;
const STRUCTURE = new RegExp(
  `[{};]|\\bpublic\\b|(?<![.\\w])(?:class|interface|enum|record(?=\\s+\\w+\\s*[(<]))\\s+(${NAME})|\\bvoid\\s+main\\s*\\(([^()]{0,100})\\)`,
  'gu',
);
/** Following each one's classes takes time that grows with the square of the number of files. */
const MOST_PROGRAMS = 20;

interface Outline {
  /** With its last dot, or empty. */
  readonly package: string;
  readonly topTypes: readonly string[];
  readonly publicType: string | undefined;
  /** The binary name of the class that has `main`, less the package. It is empty in a file with no class around it. */
  readonly mainClass: string | undefined;
  readonly words: ReadonlySet<string>;
}

const outlines = new WeakMap<Source, Outline>();

export function javaCode(text: string): string {
  return codeOf(Buffer.from(text, 'latin1').toString().replace(TEXT_BLOCK, ''));
}

function outlineOf(source: Source): Outline {
  const outline = outlines.get(source) ?? readOutline(source.code);
  outlines.set(source, outline);
  return outline;
}

function readOutline(code: string): Outline {
  const topTypes: string[] = [];
  const mains: string[] = [];
  /** The type that each open brace belongs to, or undefined for a block. */
  const open: Array<string | undefined> = [];
  let declared: string | undefined;
  let publicType: string | undefined;
  let isPublic = false;
  for (const [token, type, parameters] of code.matchAll(STRUCTURE)) {
    if (token === 'public') isPublic = true;
    else if (type !== undefined) {
      declared = type;
      if (open.length === 0) topTypes.push(type);
      if (open.length === 0 && isPublic) publicType ??= type;
    } else if (parameters !== undefined) {
      // From Java 25, `main` needs no parameter. The classic form comes first.
      if (parameters.includes('String')) mains.unshift(open.slice(0, 8).join('$'));
      else if (parameters.trim() === '') mains.push(open.slice(0, 8).join('$'));
    } else {
      if (token === '{') open.push(declared);
      if (token === '}') open.pop();
      [declared, isPublic] = [undefined, false];
    }
  }
  const packageName = /^\s*package\s+([\p{L}_$][\p{L}\p{N}_$.]{0,500})\s*;/u.exec(code)?.[1];
  return {
    package: packageName ? `${packageName}.` : '',
    topTypes,
    publicType,
    mainClass: mains.find((name) => name === (publicType ?? 'Main')) ?? mains[0],
    words: new Set(code.match(WORDS)),
  };
}

export function hasJavaMain(source: Source): boolean {
  return outlineOf(source).mainClass !== undefined;
}

/** A file and those whose types it needs, however indirectly. Tests, drafts and second copies of a class stay out. */
export function javaFilesFor(main: Source, sources: readonly Source[]): Source[] {
  const nearness = ({ path }: Source): number =>
    commonFolder([path, main.path]).length - (hasSideName(path) ? 2000 : 0) - path.length / 2000;
  const others = sources.filter(({ language }) => language === main.language).sort((a, b) => nearness(b) - nearness(a));
  const namesOf = (source: Source): string[] => {
    const outline = outlineOf(source);
    return outline.topTypes.map((type) => outline.package + type);
  };
  const needed = [main];
  const declared = new Set(namesOf(main));
  for (const user of needed) {
    const { words, package: own } = outlineOf(user);
    for (const other of others) {
      const { topTypes, package: theirs } = outlineOf(other);
      if (!topTypes.some((type) => words.has(type) && !declared.has(theirs + type))) continue;
      if (theirs !== own && (theirs === '' || !user.code.includes(theirs))) continue;
      needed.push(other);
      for (const name of namesOf(other)) declared.add(name);
    }
  }
  return needed;
}

/** Fills in `uses` for each file that has `main`. Two that need each other both remain candidates. */
export function withJavaUses(sources: readonly Source[]): Source[] {
  const programs = sources.filter((source) => source.language?.entry === 'java' && hasJavaMain(source));
  const needs = new Map(programs.slice(0, MOST_PROGRAMS).map((source) => [source, javaFilesFor(source, sources)]));
  return sources.map((source) => {
    const used = needs.get(source)?.filter((other) => !needs.get(other)?.includes(source));
    return used ? { ...source, uses: used.map(({ path }) => path) } : source;
  });
}

/** Gives each file the name that javac demands, which course sites and students change, and names the class to start. */
export function javaRecipe(
  recipe: Recipe,
  main: Source,
  linked: readonly Source[],
  contents: Map<string, Buffer>,
  notes: Text[],
): Recipe {
  const pathOf = (source: Source): string => {
    const { publicType, mainClass } = outlineOf(source);
    return `${folderOf(source.path)}${publicType ?? (mainClass === '' ? 'Main' : stemOf(source.path))}.java`;
  };
  const misnamed = linked.filter((source) => pathOf(source) !== source.path);
  const texts = misnamed.map(({ path }) => contents.get(path) ?? Buffer.alloc(0));
  for (const { path } of misnamed) contents.delete(path);
  for (const [at, source] of misnamed.entries()) {
    contents.set(pathOf(source), texts[at]);
    notes.push(message('file.read-as', { path: source.path, name: pathOf(source) }));
  }
  const jars = [...contents.keys()].filter((path) => /^[^:;]+\.jar$/i.test(path)).sort();
  const classPath = [CLASSES, ...jars.map((path) => `{dir}/${path}`)].join('{separator}');
  const outline = outlineOf(main);
  const withJars = (command: readonly string[]): string[] =>
    command.map((word, at) => (command[at - 1] === '-cp' ? classPath : word));
  return {
    ...recipe,
    build: recipe.build.map(withJars),
    run: withJars(recipe.run).map((word) =>
      word === MAIN_CLASS ? outline.package + (outline.mainClass || 'Main') : word,
    ),
    main: pathOf(main),
    sources: [...new Set(linked.map(pathOf))].sort(),
    ...rejectionOf(hasJavaMain(main) ? null : message('build.no-java-main')),
  };
}
