// The legacy form: every folder is a group, whose grader combines the verdicts and scores in it.
import type { GroupRule } from '../../scoring/groups.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Checking } from '../problem.ts';
import { type GroupKeys, wordsOf } from './metadata.ts';
import { type Folder, foldersIn, type Package } from './package.ts';
import { PLAIN_RULE, type Scoring } from './scoring.ts';

const KEYS = ['on_reject', 'grading', 'grader_flags', 'accept_score', 'reject_score', 'range'] as const;
const SCORE_MODES = ['sum', 'avg', 'min', 'max'] as const;
/** `no_errors` is an older name of `worst_error`. */
const VERDICT_MODES = ['worst_error', 'no_errors', 'first_error', 'always_accept'];
const FLAGS = [...SCORE_MODES, ...VERDICT_MODES, 'ignore_sample', 'accept_if_any_accepted'];

export function hasLegacyKeys(data: Folder): boolean {
  return foldersIn(data).some(({ keys }) => KEYS.some((key) => keys[key] != null));
}

export function legacyScoring({ data, isScoring, writesScores, objective }: Package): Scoring {
  const rules: GroupRule[] = [];
  const cases = new Map<string, Pick<Checking, 'maxValue' | 'ownScore'>>();
  const visit = (folder: Folder, inherited: GroupKeys): void => {
    const keys = { ...inherited, ...folder.keys };
    const rule = ruleOf(folder, keys, folder === data);
    const isKept = isScoring || rule.aggregation === 'last';
    rules.push(isKept ? rule : { ...rule, aggregation: 'pass-fail', most: '1', rejectScore: '0' });
    const stated = isScoring ? scoreOf(keys.accept_score) : null;
    // Where less is better, a score that the validator forgot to write would win.
    const maxValue = stated ?? (objective === 'min' && writesScores ? null : '1');
    for (const path of folder.cases) cases.set(path, { maxValue, ownScore: writesScores ? undefined : 'forbidden' });
    for (const inner of folder.folders) visit(inner, keys);
  };
  visit(data, {});
  const [root] = rules;
  const hasRules = !writesScores || hasLegacyKeys(data);
  const countsSamples = hasRules && (root.aggregation !== 'last' || root.stopsAtRejection);
  return { rules: hasRules ? rules : [], cases, countsSamples };
}

function ruleOf({ path, keysFile }: Folder, keys: GroupKeys, isRoot: boolean): GroupRule {
  const flags = wordsOf(keys.grader_flags);
  const [, most] = wordsOf(keys.range);
  const common = {
    ...PLAIN_RULE,
    path,
    stopsAtRejection: keys.on_reject !== 'continue',
    rejectScore: scoreOf(keys.reject_score) ?? '0',
    most: scoreOf(most),
  };
  if (keys.grading === 'custom') return { ...common, aggregation: 'grader', graderArgs: flags };
  const unknown = flags.find((flag) => !FLAGS.includes(flag));
  // Flags that were meant for a custom grader further out are inherited too.
  if (unknown !== undefined && keysFile !== undefined && didYouMean(unknown, FLAGS))
    throw new InputError(`${keysFile}: the default grader has no flag "${unknown}"${didYouMean(unknown, FLAGS)}`);
  const verdictMode = flags.findLast((flag) => VERDICT_MODES.includes(flag));
  const scoreMode = flags.flatMap((flag) => SCORE_MODES.filter((mode) => mode === flag)).at(-1) ?? 'sum';
  return {
    ...common,
    aggregation: isRoot && flags.includes('ignore_sample') ? 'last' : scoreMode,
    needs: verdictMode === 'always_accept' ? 'none' : flags.includes('accept_if_any_accepted') ? 'any' : 'all',
    error: verdictMode === 'first_error' ? 'first' : 'worst',
  };
}

function scoreOf(written: string | number | null | undefined): string | null {
  return written == null ? null : parseDecimal(String(written));
}
