import type { Language } from '../build/languages.ts';
import { READS_INPUT } from '../explain/wrong-stream.ts';
import { hasJavaMain } from '../languages/java.ts';
import { isNotebook } from '../languages/notebook.ts';
import { hasRustMain } from '../languages/rust.ts';
import { baseName, commonFolder, folderOf, stemOf } from '../paths.ts';
import type { UploadedFile } from '../uploaded-files.ts';
import { mainFunctionIn } from './c-code.ts';
import { hasMainGuard, isLibrary } from './scripts.ts';
import {
  hasSideName,
  isCopy,
  isNamedAsSolution,
  isNamedMain,
  isOldOrExample,
  namesAnotherJob,
  usesSideTools,
} from './side-files.ts';
import { readSources, type Source, withAllUsed } from './sources.ts';

const DRAWS_AT_RANDOM = /\b(?:s?rand|mt19937\w*|random\w*)\b/;
const STARTS_PROGRAMS = /\b(?:subprocess|child_process|os\.system|os\.popen)\b/;

type Test = (source: Source) => boolean;

/** The files that the student may have meant as the main one. More than one is a tie that only a person can break. */
export function mainCandidates(sources: readonly Source[]): Source[] {
  const isSide = sideTest(sources);
  const reads = inputTest(sources);
  const starts = startingPoints(sources, isSide);
  let left = starts;
  const prefer = (test: Test): void => {
    if (left.some(test)) left = left.filter(test);
  };
  /** If one such candidate is left, those that fail the test give way to it. */
  const beside = (strong: Test, test: Test): void => {
    if (left.some(strong)) prefer((source) => strong(source) || test(source));
  };
  const paths = new Set(sources.map(({ path }) => path));
  prefer(({ path }) => !isCopy(path, paths));
  // A notebook beside a program is usually where that was written or studied.
  const notebookStems = new Set(left.filter(({ path }) => isNotebook(path)).map(({ path }) => stemOf(path)));
  const outranksNotebook: Test = (source) =>
    !isNotebook(source.path) &&
    (notebookStems.has(stemOf(source.path)) || (!isSide(source) && (isCompiled(source) || looksMeant(source, reads))));
  beside(outranksNotebook, ({ path }) => !isNotebook(path));
  prefer((source) => !isSide(source));
  prefer((source) => !usesToolsOfSideFile(source));
  // One that reads nothing and draws at random is a generator, and a script that starts programs is their driver.
  prefer((source) => looksMeant(source, reads) || !DRAWS_AT_RANDOM.test(source.code));
  beside(isCompiled, ({ path, code }) => isNamedAsSolution(path) || !STARTS_PROGRAMS.test(code));
  // A script may read plans and not instances, so reading alone does not put it before C or C++.
  const isScriptOnly = !left.some((source) => reads(source) && (isCompiled(source) || isNamedAsSolution(source.path)));
  beside(reads, (source) => isNamedAsSolution(source.path) || (isScriptOnly && isCompiled(source)));
  beside((source) => isCompiled(source) && mainOf(source) === 'certain', isScript);
  beside((source) => isScript(source) && isNamedMain(source.path), isCompiled);
  // Two programs in C++ are a tie whatever their names: main.cpp may well be older than final.cpp.
  beside(isCompiledMain, (source) => isCompiled(source) || isNamedAsSolution(source.path));
  const stems = new Set(left.filter(isCompiled).map(({ path }) => stemOf(path)));
  beside(isCompiled, (script) => looksMeant(script, reads) || stems.has(stemOf(script.path)));
  beside((source) => isCompiled(source) && !source.isRenamed, isScript);
  beside((source) => isScript(source) && !source.isRenamed, isCompiled);
  prefer(({ path }) => !isNotebook(path));
  left = withoutCopiedFolders(left, sources);
  // Names alone must not put a program that reads nothing before one that does: test.cpp may be the real one.
  const passedOver = starts
    .filter((source) => !left.includes(source) && reads(source) && !isNotebook(source.path))
    .filter(
      ({ path, text, code }) => !namesAnotherJob(baseName(path)) && !usesSideTools(text) && !STARTS_PROGRAMS.test(code),
    );
  return left.some((source) => looksMeant(source, reads)) ? left : [...left, ...passedOver];
}

/** The files to try, likeliest first, if the one that was guessed fails everywhere. */
export function otherCandidates(guessed: Source, sources: readonly Source[]): Source[] {
  const isSide = sideTest(sources);
  const reads = inputTest(sources);
  const paths = new Set(sources.map(({ path }) => path));
  const top = commonFolder([...paths]).length;
  const starts = startingPoints(sources, isSide);
  // Beside a main.cpp that reads the instance, a brute.cpp is plainly not what the team handed in.
  const isPlain = isNamedAsSolution(guessed.path) && reads(guessed);
  const doubt = (source: Source): number => 2 * Number(hasSideName(source.path.slice(top))) + Number(!reads(source));
  return withoutCopiedFolders(
    sources.filter((source) => source.language !== undefined),
    sources,
  )
    .filter((source) => (isScript(source) ? starts.includes(source) || hasMainGuard(source) : hasMain(source)))
    .filter(({ path }) => path !== guessed.path && !isCopy(path, paths) && !isOldOrExample(path.slice(top)))
    .filter(({ path }) => !(isPlain && hasSideName(path.slice(top))))
    .sort((a, b) => doubt(a) - doubt(b));
}

/** The files that would each run as a program of their own, less the side files. */
export function ownPrograms(sources: readonly Source[]): Source[] {
  const isSide = sideTest(sources);
  return startingPoints(sources, isSide).filter((source) => !isSide(source));
}

/** Whether there is no need to look further, as into an archive beside these files. */
export function holdsPlainProgram(files: readonly UploadedFile[], languages: readonly Language[]): boolean {
  const { sources } = readSources(files, languages);
  const reads = inputTest(sources);
  return ownPrograms(sources).some((source) => (isScript(source) ? looksMeant(source, reads) : hasMain(source)));
}

export function sideTest(sources: readonly Source[]): Test {
  const top = commonFolder(sources.map(({ path }) => path)).length;
  const side = new Set(sources.filter((source) => hasSideName(source.path.slice(top)) || usesToolsOfSideFile(source)));
  return (source) => side.has(source);
}

/** A notebook may well draw its answer. */
function usesToolsOfSideFile({ path, text }: Source): boolean {
  return !isNotebook(path) && usesSideTools(text);
}

export function isScript({ language }: Source): boolean {
  return language?.entry === 'script';
}

function isCompiled({ language }: Source): boolean {
  return language !== undefined && language.entry !== 'script';
}

function mainOf(source: Source): ReturnType<typeof mainFunctionIn> {
  if (source.language?.entry === 'java') return hasJavaMain(source) ? 'certain' : 'none';
  if (source.language?.entry === 'rust') return hasRustMain(source) ? 'certain' : 'none';
  return mainFunctionIn(source.code);
}

function hasMain(source: Source): boolean {
  return mainOf(source) !== 'none';
}

function isCompiledMain(source: Source): boolean {
  return isCompiled(source) && isNamedMain(source.path);
}

function looksMeant(source: Source, reads: Test): boolean {
  return reads(source) || isNamedAsSolution(source.path);
}

function inputTest(sources: readonly Source[]): Test {
  const readers = new Set(sources.filter(({ code }) => READS_INPUT.test(code)));
  // A helper with no `main` is linked into whichever program is chosen.
  const helperReads = [...readers].some((source) => isCompiled(source) && !hasMain(source));
  const known = new Map<Source, boolean>();
  return (source) => {
    const reads = known.get(source) ?? [...withAllUsed([source], sources)].some((used) => readers.has(used));
    known.set(source, reads);
    return reads || (helperReads && isCompiled(source));
  };
}

function startingPoints(sources: readonly Source[], isSide: Test): Source[] {
  const all = sources.filter(({ language }) => language !== undefined);
  // A test that imports the program does not make it a helper.
  const usedBy = (users: readonly Source[]): Set<string> => new Set(users.flatMap(({ uses }) => uses));
  const own = sources.filter((source) => !isSide(source));
  const [usedByOwn, usedByAny] = [usedBy(own), usedBy(sources)];
  // Nor does a notebook that tries it out.
  const usedByOtherCode = usedBy(own.filter(({ path }) => !isNotebook(path)));
  for (const source of own)
    if (hasMainGuard(source) && !usedByOtherCode.has(source.path)) usedByOwn.delete(source.path);
  const isFree: Test = (source) => !(isSide(source) ? usedByAny : usedByOwn).has(source.path);
  const compiled = all.filter((source) => isCompiled(source) && isFree(source));
  const scripts = all.filter((source) => {
    return isScript(source) && (isNamedMain(source.path) || (isFree(source) && !isLibrary(source)));
  });
  const withMain = compiled.filter(hasMain);
  if (withMain.length > 0 || scripts.some((script) => !isSide(script))) return [...withMain, ...scripts];
  // With no `main` in sight, the linker gives the better verdict: a macro may hide one.
  const likeliest = compiled.find(isCompiledMain) ?? compiled.find((source) => !isSide(source)) ?? compiled[0];
  const found = likeliest ? [likeliest, ...scripts] : scripts;
  return found.length > 0 ? found : all.some(isFree) ? all.filter(isFree) : all;
}

/** The same folder twice, as when a project is unpacked inside itself, is no tie. */
function withoutCopiedFolders(candidates: readonly Source[], sources: readonly Source[]): Source[] {
  const neighbours = ({ path }: Source): Source[] => sources.filter((other) => folderOf(other.path) === folderOf(path));
  const isInCopiedFolder = (one: Source, other: Source): boolean => {
    if (baseName(one.path) !== baseName(other.path)) return false;
    const [ones, others] = [neighbours(one), neighbours(other)];
    return ones.length === others.length && ones.every(({ text }, at) => text === others[at].text);
  };
  const ordered = candidates.toSorted((a, b) => a.path.split('/').length - b.path.split('/').length);
  return ordered.filter((source, at) => !ordered.slice(0, at).some((earlier) => isInCopiedFolder(earlier, source)));
}
