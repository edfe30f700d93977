// One team's results, taken through a tree of groups.
import { ratioOf } from '../support/decimal.ts';
import { compare, divide, multiply, type Ratio, sum, whole, ZERO } from '../support/ratio.ts';
import { aggregate, type Group, type GroupRule } from './groups.ts';

/** Verdicts as graders read and write them, worst first. */
export const GRADE_CODES = ['RTE', 'TLE', 'WA', 'AC'] as const;
export type GradeCode = (typeof GRADE_CODES)[number];

export interface Grade {
  readonly code: GradeCode;
  readonly score: string;
}

/** What a custom grader says of a group's parts. Undefined while it has not said. */
export type Grader = (rule: GroupRule, parts: readonly Grade[]) => Grade | undefined;

export interface GradedGroup {
  readonly group: Group;
  /** Undefined while a run or the grader's answer is missing. */
  readonly grade: Grade | undefined;
  /** The parts that were judged. */
  readonly parts: readonly GradedPart[];
  /** The case that it required, and that was not accepted. */
  readonly blockedBy?: number;
}

type GradedPart = GradedGroup | { readonly at: number; readonly grade: Grade | undefined };

export interface Grading {
  readonly root: GradedGroup;
  /** The cases that do not count whatever their results, each with the case whose rejection decided that. */
  readonly skipped: ReadonlyMap<number, number>;
}

/** `gradeOf` is undefined for a case with no result yet. A result that comes later never takes a case out of `skipped`. */
export function gradeGroups(root: Group, gradeOf: (at: number) => Grade | undefined, grader: Grader): Grading {
  const skipped = new Map<number, number>();
  const isRejected = (grade: Grade | undefined): boolean => grade !== undefined && grade.code !== 'AC';
  const hasFailed = (at: number): boolean => skipped.has(at) || isRejected(gradeOf(at));
  const casesOf = (part: Group | number): readonly number[] => (typeof part === 'number' ? [part] : part.cases);
  const skip = (parts: Group['parts'], cause: number): void => {
    for (const at of parts.flatMap(casesOf)) skipped.set(at, skipped.get(cause) ?? cause);
  };

  const gradeCase = (at: number, { rejectScore }: GroupRule): GradedPart => {
    const grade = gradeOf(at);
    return { at, grade: grade && isRejected(grade) ? { ...grade, score: rejectScore } : grade };
  };
  const gradeGroup = (group: Group): GradedGroup => {
    const { rule, required } = group;
    const blockedBy = required.find(hasFailed);
    if (blockedBy !== undefined) {
      skip(group.parts, blockedBy);
      return { group, grade: { code: 'WA', score: '0' }, parts: [], blockedBy };
    }
    const parts: GradedPart[] = [];
    for (const part of group.parts) {
      const graded = typeof part === 'number' ? gradeCase(part, rule) : gradeGroup(part);
      parts.push(graded);
      if (!rule.stopsAtRejection || !isRejected(graded.grade)) continue;
      skip(group.parts.slice(parts.length), casesOf(part).find(hasFailed) ?? casesOf(part)[0]);
      break;
    }
    const grades = parts.flatMap(({ grade }) => grade ?? []);
    const isComplete = grades.length === parts.length && required.every((at) => gradeOf(at) !== undefined);
    const grade = isComplete ? (rule.aggregation === 'grader' ? grader : combine)(rule, grades) : undefined;
    const rejectScore = group === root ? '0' : rule.rejectScore;
    return { group, parts, grade: grade && isRejected(grade) ? { ...grade, score: rejectScore } : grade };
  };
  return { root: gradeGroup(root), skipped };
}

function combine(rule: GroupRule, parts: readonly Grade[]): Grade {
  const codes = (rule.aggregation === 'last' ? parts.slice(-1) : parts).map(({ code }) => code);
  const isExcused = rule.needs === 'none' || (rule.needs === 'any' && codes.includes('AC'));
  const error = (rule.error === 'first' ? codes : GRADE_CODES).find((code) => code !== 'AC' && codes.includes(code));
  const scores = parts.map(({ score }) => score);
  return { code: isExcused ? 'AC' : (error ?? 'AC'), score: aggregate(rule, scores) };
}

/** Each case's share of the total, so that a row of points adds up to it as under any formula. */
export function pointsOf({ root }: Grading): Ratio[] {
  return shareOut<GradedPart>(root, root.group.cases.length, {
    scoreOf: ({ grade }) => grade?.score ?? null,
    partsOf(part) {
      if ('at' in part) return part.at;
      const { group, parts } = part;
      return parts.length > 0 ? counted(group.rule, parts) : group.cases.map((at) => ({ at, grade: undefined }));
    },
  });
}

/** Each case's share of full marks. Undefined where the groups set none. */
export function fullPointsOf(root: Group): Ratio[] | undefined {
  if (root.most === null) return undefined;
  return shareOut<Group | number>(root, root.cases.length, {
    scoreOf: (part) => (typeof part === 'number' ? null : part.most),
    partsOf: (part) => (typeof part === 'number' ? part : counted(part.rule, part.parts)),
  });
}

function counted<T>({ aggregation }: GroupRule, parts: readonly T[]): readonly T[] {
  return aggregation === 'last' ? parts.slice(-1) : parts;
}

interface Tree<T> {
  scoreOf(part: T): string | null;
  /** Or its place, if it is a case. */
  partsOf(part: T): readonly T[] | number;
}

/** A group's points go to its parts in proportion to their scores, or evenly if those add up to nothing. */
function shareOut<T>(root: T, caseCount: number, { scoreOf, partsOf }: Tree<T>): Ratio[] {
  const points = Array<Ratio>(caseCount).fill(ZERO);
  const give = (part: T, amount: Ratio): void => {
    const parts = partsOf(part);
    if (amount.n === 0n) return;
    if (typeof parts === 'number') {
      points[parts] = amount;
      return;
    }
    const scores = parts.map((each) => ratioOf(scoreOf(each) ?? '0'));
    const all = sum(scores);
    const factor = compare(amount, all) === 0 ? whole(1) : divide(amount, all);
    const even = divide(amount, whole(parts.length)) ?? ZERO;
    for (const [at, each] of parts.entries()) give(each, factor ? multiply(scores[at], factor) : even);
  };
  give(root, ratioOf(scoreOf(root) ?? '0'));
  return points;
}
