import { javaFilesFor } from '../languages/java.ts';
import { isNotebook } from '../languages/notebook.ts';
import { rustLibraryFor } from '../languages/rust.ts';
import { commonFolder } from '../paths.ts';
import { externsIn, functionsIn, mainFunctionIn, wordsIn } from './c-code.ts';
import { isScript, sideTest } from './find-main.ts';
import { isCopy } from './side-files.ts';
import { type Source, withAllUsed } from './sources.ts';

/** The files to give the compiler with this main one. C++ takes C files with it. */
export function linkedSources(
  main: Source,
  sources: readonly Source[],
  contents: ReadonlyMap<string, Buffer>,
): Source[] {
  if (main.language?.bundled) return [main];
  if (main.language?.entry === 'java') return javaFilesFor(main, sources);
  if (main.language?.entry === 'rust')
    return [...withAllUsed([main, rustLibraryFor(main, sources, contents) ?? main], sources)];
  if (isScript(main))
    return sources.filter(
      (source) => source === main || (source.language === main.language && !isNotebook(source.path)),
    );
  const paths = new Set(sources.map(({ path }) => path));
  const others = sources.filter(
    (source) => source !== main && (source.language === main.language || source.language?.name === 'C'),
  );
  const rivals = others.filter(({ code }) => mainFunctionIn(code) === 'certain');
  const helpers = others.filter((source) => !rivals.includes(source) && !isCopy(source.path, paths));

  const isSide = sideTest(sources);
  const nearness = (one: Source, other: Source): number => commonFolder([one.path, other.path]).length;
  const isDoubtful = (helper: Source): boolean =>
    isSide(helper) || helper.isRenamed || rivals.some((rival) => nearness(helper, rival) > nearness(helper, main));
  const linked = [main, ...helpers.filter((helper) => !isDoubtful(helper))];
  const doubtful = helpers.filter(isDoubtful).sort((a, b) => nearness(b, main) - nearness(a, main));
  if (doubtful.length > 0) linked.push(...neededAmong(doubtful, linked, sources));
  // A file that another includes would be compiled twice.
  const included = new Set([...withAllUsed(linked, sources)].flatMap(({ uses }) => uses));
  return sources.filter((source) => source === main || (linked.includes(source) && !included.has(source.path)));
}

/**
 * A doubtful file may be an old version that defines everything again, or a helper that is merely called random_gen.
 * It is needed if it defines a function, or else only data, that the program mentions and lacks.
 */
function neededAmong(doubtful: readonly Source[], linked: readonly Source[], sources: readonly Source[]): Source[] {
  const [mentioned, declared, defined] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const learnt = new Set<Source>();
  const learn = (roots: readonly Source[]): void => {
    for (const source of [...withAllUsed(roots, sources)].filter((used) => !learnt.has(used))) {
      learnt.add(source);
      for (const word of wordsIn(source.code)) mentioned.add(word);
      for (const name of externsIn(source.code)) declared.add(name);
      for (const signature of functionsIn(source.code).keys()) defined.add(signature);
    }
  };
  const waiting = doubtful.map((source) => {
    const functions = [...functionsIn(source.code)];
    return { source, functions, data: functions.length === 0 ? wordsIn(source.code) : [] };
  });
  const isNeeded = ({ functions, data }: (typeof waiting)[number]): boolean =>
    functions.some(([signature, name]) => mentioned.has(name) && !defined.has(signature)) ||
    data.some((name) => declared.has(name));
  learn(linked);
  const needed: Source[] = [];
  for (let at = waiting.findIndex(isNeeded); at >= 0; at = waiting.findIndex(isNeeded)) {
    const [{ source }] = waiting.splice(at, 1);
    needed.push(source);
    learn([source]);
  }
  return needed;
}
