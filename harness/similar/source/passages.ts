// Two programs → their lines, with the stretches that match numbered alike on both sides.
import { groupBy } from '../../support/group-by.ts';
import type { MarkedFile, SideBySide } from '../api.ts';
import { type ProgramToken, type Run, runsOf, type SourceFile, tokensOf } from './fingerprints.ts';

/** Shorter matches add to the score, but marking them would speckle every line. */
const LEAST_TOKENS = 6;
/** A table of numbers may repeat one run thousands of times. */
const MOST_PLACES = 40;

/** So many tokens from `a` in one program match those from `b` in the other. */
interface Passage {
  readonly a: number;
  readonly b: number;
  length: number;
}

type Weigh = (fingerprint: number) => number;

export async function markPassages(
  filesA: readonly SourceFile[],
  filesB: readonly SourceFile[],
  weightOf: Weigh,
): Promise<Pick<SideBySide, 'files' | 'passages'>> {
  const [tokensA, tokensB] = [await tokensOf(filesA), await tokensOf(filesB)];
  const [runsA, runsB] = [tokensA, tokensB].map((all) =>
    runsOf(all).filter(({ from, to }) => to - from >= LEAST_TOKENS),
  );
  const passages = withoutOverlaps(matchesOf(runsA, runsB, weightOf)).sort((one, other) => one.a - other.a);
  const marked = (files: readonly SourceFile[], tokens: ProgramToken[], runs: Run[], side: 'a' | 'b'): MarkedFile[] => {
    const marks = commonTokens(tokens, runs, weightOf);
    for (const [at, passage] of passages.entries()) marks.fill(at + 1, passage[side], passage[side] + passage.length);
    return files.map((file, at) => markLines(file, at, tokens, marks));
  };
  const files = { a: marked(filesA, tokensA, runsA, 'a'), b: marked(filesB, tokensB, runsB, 'b') };
  return renumbered(files);
}

/** Shared runs that count, joined where they overlap in both programs. */
function matchesOf(runsA: readonly Run[], runsB: readonly Run[], weightOf: Weigh): Passage[] {
  const places = groupBy(runsB, ({ fingerprint }) => fingerprint);
  const lastByShift = new Map<number, Passage>();
  const matches: Passage[] = [];
  for (const { fingerprint, from, to } of runsA) {
    if (weightOf(fingerprint) === 0) continue;
    for (const place of places.get(fingerprint)?.slice(0, MOST_PLACES) ?? []) {
      const last = lastByShift.get(place.from - from);
      if (last && from <= last.a + last.length) last.length = Math.max(last.length, to - last.a);
      else {
        const match = { a: from, b: place.from, length: to - from };
        lastByShift.set(place.from - from, match);
        matches.push(match);
      }
    }
  }
  return matches;
}

/** The longest go first. Of each other one, the start that is still free on both sides is kept. */
function withoutOverlaps(matches: Passage[]): Passage[] {
  const [takenA, takenB] = [new Set<number>(), new Set<number>()];
  return matches
    .sort((one, other) => other.length - one.length)
    .flatMap(({ a, b, length }) => {
      const isFree = (step: number): boolean => !takenA.has(a + step) && !takenB.has(b + step);
      let from = 0;
      while (from < length && !isFree(from)) from++;
      let to = from;
      while (to < length && isFree(to)) to++;
      if (to - from < LEAST_TOKENS) return [];
      for (let step = from; step < to; step++) {
        takenA.add(a + step);
        takenB.add(b + step);
      }
      return [{ a: a + from, b: b + from, length: to - from }];
    });
}

type Mark = MarkedFile['marks'][number];

function commonTokens(tokens: readonly ProgramToken[], runs: readonly Run[], weightOf: Weigh): Mark[] {
  const marks = tokens.map((): Mark => null);
  for (const { fingerprint, from, to } of runs) if (weightOf(fingerprint) === 0) marks.fill('common', from, to);
  return marks;
}

/** A line gets the mark that most of its tokens have. */
function markLines({ path, text }: SourceFile, file: number, tokens: ProgramToken[], marks: Mark[]): MarkedFile {
  const own = tokens
    .flatMap((token, at) => (token.file === file && token.kind !== 'break' ? [{ ...token, mark: marks[at] }] : []))
    .sort((one, other) => one.offset - other.offset);
  const lines = text.replace(/\n$/, '').split('\n');
  let [end, next] = [0, 0];
  const lineMarks = lines.map((line) => {
    const first = next;
    end += line.length + 1;
    while (next < own.length && own[next].offset < end) next++;
    const byMark = [...groupBy(own.slice(first, next), ({ mark }) => mark)];
    return byMark.sort(([, one], [, other]) => other.length - one.length)[0]?.[0] ?? null;
  });
  return { path, lines, marks: lineMarks };
}

/** A passage may have won no line on one side. The rest are numbered from the top of the first program. */
function renumbered({ a, b }: SideBySide['files']): Pick<SideBySide, 'files' | 'passages'> {
  const [inA, inB] = [a, b].map((files) => new Set(files.flatMap(({ marks }) => marks)));
  const kept = [...inA].filter((mark) => typeof mark === 'number' && inB.has(mark));
  const numbers = new Map<Mark, Mark>([['common', 'common'], ...kept.map((mark, at) => [mark, at + 1] as const)]);
  const apply = (files: readonly MarkedFile[]): MarkedFile[] =>
    files.map((file) => ({ ...file, marks: file.marks.map((mark) => numbers.get(mark) ?? null) }));
  return { files: { a: apply(a), b: apply(b) }, passages: kept.length };
}
