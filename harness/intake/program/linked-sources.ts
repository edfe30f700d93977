import { commonFolder } from '../paths.ts';
import { functionsIn, mainFunctionIn } from './c-code.ts';
import { isScript, sideTest } from './find-main.ts';
import { isCopy } from './side-files.ts';
import { type Source, withAllUsed } from './sources.ts';

/** The files to give the compiler with this main one. C++ takes C files with it. */
export function linkedSources(main: Source, sources: readonly Source[]): Source[] {
  if (isScript(main)) return sources.filter(({ language }) => language === main.language);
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
  // A doubtful file may be an old version that defines everything again, or a helper that is merely called random_gen.
  const doubtful = helpers.filter(isDoubtful).sort((a, b) => nearness(b, main) - nearness(a, main));
  while (doubtful.length > 0) {
    const needed = doubtful.findIndex(needTest(withAllUsed(linked, sources)));
    if (needed < 0) break;
    linked.push(...doubtful.splice(needed, 1));
  }
  // A file that another includes would be compiled twice.
  const included = new Set([...withAllUsed(linked, sources)].flatMap(({ uses }) => uses));
  return sources.filter((source) => source === main || (linked.includes(source) && !included.has(source.path)));
}

const facts = new WeakMap<Source, { functions: Map<string, string>; words: Set<string>; externs: string[] }>();

function factsOf(source: Source): NonNullable<ReturnType<typeof facts.get>> {
  const known = facts.get(source) ?? {
    functions: functionsIn(source.code),
    words: new Set(source.code.match(/[A-Za-z_]\w*/g)),
    externs: Array.from(source.code.matchAll(/\bextern\s[^;(){}[]{0,200}?(\w{1,100})\s*[;[]/g), ([, name]) => name),
  };
  facts.set(source, known);
  return known;
}

/** Whether a file defines a function, or else only data, that these mention and lack. */
function needTest(program: ReadonlySet<Source>): (helper: Source) => boolean {
  const parts = [...program].map(factsOf);
  return (helper) => {
    const { functions, words } = factsOf(helper);
    if (functions.size === 0) return parts.some(({ externs }) => externs.some((name) => words.has(name)));
    return [...functions].some(
      ([signature, name]) =>
        parts.some((part) => part.words.has(name)) && !parts.some((part) => part.functions.has(signature)),
    );
  };
}
