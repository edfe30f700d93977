// The 2023-07 and 2025-09 forms: a group has a maximum score, which its cases share.

import { basename } from 'node:path';
import type { GroupRule } from '../../scoring/groups.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import { sum } from '../../support/sum.ts';
import type { Checking } from '../problem.ts';
import { wordsOf } from './metadata.ts';
import { type Folder, foldersIn, GROUP_FILE, type Package } from './package.ts';
import { PLAIN_RULE, SAMPLES, type Scoring, SECRET } from './scoring.ts';

const SECRET_SCORE = 100;

type Warn = (message: string) => void;

interface Stated {
  readonly score: number | 'unbounded' | undefined;
  readonly aggregation: 'pass-fail' | 'sum' | 'min' | undefined;
  readonly requires: readonly string[];
}

function statedIn({ keys }: Folder): Stated {
  return {
    score: keys.max_score ?? keys.scoring?.score,
    aggregation: keys.score_aggregation ?? keys.scoring?.aggregation,
    requires: wordsOf(keys.require_pass ?? keys.scoring?.require_pass),
  };
}

export function hasBoundedKeys(data: Folder): boolean {
  return foldersIn(data)
    .map(statedIn)
    .some(
      ({ score, aggregation, requires }) => score !== undefined || aggregation !== undefined || requires.length > 0,
    );
}

/** One point for passing every case, samples included. */
export function passFailScoring({ data }: Package): Scoring {
  const paths = foldersIn(data).flatMap(({ cases }) => cases);
  return {
    rules: [{ ...PLAIN_RULE, path: data.path, aggregation: 'pass-fail', most: '1' }],
    cases: new Map(paths.map((path) => [path, { maxValue: '1', ownScore: 'forbidden' }])),
    countsSamples: true,
  };
}

export function boundedScoring(found: Package, warn: Warn): Scoring {
  const { data } = found;
  const isDraft = usesDraftGroups(found, warn);
  const isGroup = ({ keysFile = '' }: Folder): boolean => isDraft || basename(keysFile) === GROUP_FILE;
  const groupsIn = ({ folders }: Folder): Folder[] =>
    folders.flatMap((each) => (isGroup(each) ? each : groupsIn(each)));
  const casesIn = ({ cases, folders }: Folder): string[] => [
    ...cases,
    ...folders.filter((each) => !isGroup(each)).flatMap(casesIn),
  ];
  const rules: GroupRule[] = [
    { ...PLAIN_RULE, path: data.path, aggregation: 'last' },
    { ...PLAIN_RULE, path: SAMPLES, aggregation: 'pass-fail', most: '0' },
  ];
  const samples = data.folders.filter(({ path }) => path === SAMPLES).flatMap(foldersIn);
  const cases = new Map<string, Pick<Checking, 'maxValue' | 'ownScore'>>(
    samples.flatMap((folder) => folder.cases.map((path) => [path, { maxValue: '0' }])),
  );

  const visit = (folder: Folder, inferred: number | 'unbounded'): void => {
    const { path, keysFile = path } = folder;
    const { score = inferred, aggregation: stated = path === SECRET ? 'sum' : 'pass-fail' } = statedIn(folder);
    const isInvalid = stated === 'pass-fail' && score === 'unbounded';
    if (isInvalid)
      warn(`${keysFile}: a pass-fail group needs a maximum score; it has none, so its scores are added up`);
    const aggregation = isInvalid ? 'sum' : stated;
    const [groups, own] = [groupsIn(folder), casesIn(folder)];
    const share = score === 'unbounded' ? score : shareOf(score, aggregation, groups, own.length, keysFile);
    const needs = aggregation === 'pass-fail' ? 'all' : 'none';
    rules.push({ ...PLAIN_RULE, path, aggregation, needs, most: decimalOf(score), requires: requiredBy(folder, data) });
    const ownScore = aggregation === 'pass-fail' ? 'forbidden' : share === 'unbounded' ? undefined : 'bounded';
    for (const each of own) cases.set(each, { maxValue: decimalOf(share), ownScore });
    for (const group of groups) visit(group, isDraft || aggregation === 'pass-fail' ? share : 'unbounded');
  };
  for (const secret of data.folders.filter(({ path }) => path === SECRET)) visit(secret, SECRET_SCORE);

  const hasRules = rules
    .slice(2)
    .some(({ aggregation, most, requires }) => aggregation !== 'sum' || most !== null || requires.length > 0);
  const countsSamples = rules.some(({ requires }) => requires.some((path) => path.startsWith(SAMPLES)));
  return { rules: hasRules ? rules : [], cases, countsSamples };
}

/** Until `test_group.yaml` came, every folder was a group, and one with no maximum took a share of its parent's. */
function usesDraftGroups({ root, metadata, data }: Package, warn: Warn): boolean {
  if (foldersIn(data).some(({ keysFile = '' }) => basename(keysFile) === GROUP_FILE)) return false;
  if (metadata.problem_format_version?.startsWith('2023-07')) return true;
  if (!hasBoundedKeys(data)) return false;
  warn(`${root}: version 2025-09 has no testdata.yaml, so its groups are read as in version 2023-07`);
  return true;
}

/** The maximum score of each case, and of each inner group that states none. */
function shareOf(score: number, aggregation: string, groups: readonly Folder[], cases: number, place: string): number {
  if (aggregation === 'min') return score;
  const stated = groups.map((group) => statedIn(group).score).filter((each) => typeof each === 'number');
  const taken = sum(stated);
  if (taken > score * (1 + 1e-9))
    throw new InputError(
      `${place}: the groups in it are worth ${taken} together, more than its maximum score of ${score}`,
    );
  return Math.max(0, score - taken) / Math.max(1, groups.length - stated.length + cases);
}

function requiredBy(folder: Folder, data: Folder): string[] {
  const written = statedIn(folder).requires;
  if (written.length === 0) return [];
  const names = [SAMPLES, ...foldersIn(data).flatMap(({ path, cases }) => [path, ...cases])].map((path) =>
    path.replace('data/', ''),
  );
  return written.map((word) => {
    const name = word.replace(/\/$/, '');
    const place = `${folder.keysFile}: "require_pass" names "${name}"`;
    if (!names.includes(name)) {
      const hint = names.includes(`secret/${name}`) ? `; did you mean "secret/${name}"?` : didYouMean(name, names);
      throw new InputError(`${place}, which is no group of test cases${hint}`);
    }
    const path = `data/${name}`;
    if (path >= folder.path || folder.path.startsWith(`${path}/`))
      throw new InputError(`${place}, which must come before it in alphabetical order`);
    return path;
  });
}

function decimalOf(score: number | 'unbounded'): string | null {
  return score === 'unbounded' ? null : parseDecimal(score.toPrecision(15));
}
