// A team's results as its problem's groups see them. A custom grader's answers are stored as results of the grader.
import { because } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import type { Verdict } from '../messages/verdict.ts';
import { GRADE_VERDICTS, graderInput } from '../problems/kattis/grader.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import { GRADE_CODES, type Grade, type GradeCode, type Grading, gradeGroups } from '../scoring/grade-groups.ts';
import { GROUPS_FORMULA, type Group, type GroupRule, groupTree } from '../scoring/groups.ts';
import { contentHash } from '../support/hash.ts';
import { isIgnored } from '../support/path-pattern.ts';
import type { Result, Settings, StoredInstance } from './facts.ts';
import type { ResultIndex } from './result-index.ts';

/** One call of the grader. */
export interface GraderCall {
  readonly rule: GroupRule;
  readonly input: Buffer;
  /** What its result is stored under. */
  readonly key: Pick<Result, 'program' | 'input' | 'conditions'>;
  /** The stored answer, which may be a `judge-error`. */
  readonly result: Result | undefined;
}

export interface GroupResults extends Grading {
  /** Those that the results so far lead to. */
  readonly graderCalls: readonly GraderCall[];
}

type Row<R> = ReadonlyArray<R | undefined>;

/** The judge looks results up anew for each run. */
const groupings = new WeakMap<Settings, Grouping | undefined>();

/** Applies the groups of a problem to the instances in play. */
export class Grouping {
  readonly root: Group;
  private readonly settings: Settings;
  /** Those in play, in the state's order. */
  readonly instances: readonly StoredInstance[];
  private readonly index: ResultIndex;

  private constructor(root: Group, settings: Settings, instances: readonly StoredInstance[], index: ResultIndex) {
    this.root = root;
    this.settings = settings;
    this.instances = instances;
    this.index = index;
  }

  /** Undefined where each instance is scored by the formula alone. */
  static of(settings: Settings, index: ResultIndex): Grouping | undefined {
    if (groupings.get(settings)?.index !== index) groupings.set(settings, Grouping.make(settings, index));
    return groupings.get(settings);
  }

  private static make(settings: Settings, index: ResultIndex): Grouping | undefined {
    const { problem, formula } = settings;
    if (!problem.groups || formula?.trim() !== GROUPS_FORMULA) return undefined;
    const instances = settings.instances.filter(({ origin }) => !isIgnored(origin, settings.ignore));
    const cases = instances.map(({ checking }) => ({
      path: checking?.path ?? '',
      most: checking?.ownScore ? checking.maxValue : null,
    }));
    const root = groupTree(problem.groups.rules, cases);
    return root && new Grouping(root, settings, instances, index);
  }

  /** How many answers of the grader are stored. It only grows. */
  graderAnswers(): number {
    return this.index.count(this.settings.problem.groups?.grader ?? '');
  }

  /** `results` are in the order of the instances. */
  grade(results: Row<Pick<Result, 'verdict' | 'value'>>): GroupResults {
    const graderCalls: GraderCall[] = [];
    const grading = gradeGroups(
      this.root,
      (at) => gradeOf(results[at]),
      (rule, parts) => {
        const call = this.graderCall(rule, parts);
        graderCalls.push(call);
        return gradeOf(call.result);
      },
    );
    return { ...grading, graderCalls };
  }

  /**
   * Marks the runs that the rules leave out, also any that happened to be made, so that every view is the same
   * however the runs were scheduled. Answer files cost nothing to check, and may count after the next upload.
   */
  withSkipped<R extends Result>(results: Row<R>): Row<R | Result> {
    if (taskOf(this.settings).handsIn === 'answers') return results;
    const { skipped } = this.grade(results);
    return results.map((result, at) => {
      const cause = skipped.get(at);
      const rejected = cause === undefined ? undefined : results[cause];
      if (cause === undefined || rejected === undefined) return result;
      const { name, hash } = this.instances[at];
      const { team, program, conditions, command, finishedAt, toolchain, sandboxed } = rejected;
      const reason = because(message('groups.skipped', { instance: this.instances[cause].name }));
      const names = { team, instance: name, program, input: hash, conditions, command, finishedAt };
      return { ...NO_RUN, ...names, toolchain, sandboxed, verdict: 'skipped', value: null, ...reason };
    });
  }

  private graderCall(rule: GroupRule, parts: readonly Grade[]): GraderCall {
    const { problem, generation } = this.settings;
    const input = graderInput(parts);
    const key = {
      program: problem.groups?.grader ?? '',
      input: contentHash(input),
      conditions: contentHash(JSON.stringify(['grader', generation, rule.graderArgs])),
    };
    const result = this.index
      .of(key.program, key.input)
      .findLast((each) => each.conditions === key.conditions && this.index.alteredAt(each) === undefined);
    return { rule, input, key, result };
  }
}

/** The fields of a result for which no team's program ran. */
export const NO_RUN = {
  checker: null,
  cpuMs: null,
  wallMs: null,
  memoryKiB: null,
  stderr: '',
  plan: null,
  buildLog: null,
  toolchain: '',
  sandboxed: false,
  unenforced: [],
  attempts: 0,
  worker: null,
} as const;

function gradeOf(result: Pick<Result, 'verdict' | 'value'> | undefined): Grade | undefined {
  if (result === undefined || result.verdict === 'judge-error') return undefined;
  return result.value === null ? { code: codeOf(result.verdict), score: '0' } : { code: 'AC', score: result.value };
}

function codeOf(verdict: Verdict): GradeCode {
  if (verdict === 'memory-limit') return 'RTE';
  return GRADE_CODES.find((code) => code !== 'AC' && GRADE_VERDICTS[code] === verdict) ?? 'WA';
}

/** The calls that have no answer yet, or only a `judge-error`. */
export function unansweredGraderCalls(groups: GroupResults | undefined): GraderCall[] {
  return (groups?.graderCalls ?? []).filter(({ result }) => gradeOf(result) === undefined);
}
