import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { parseDecimal } from '../../support/decimal.ts';
import { filesAt, listInstances, sourceOf } from '../assignment/list-instances.ts';
import type { Checking, InstanceSource } from '../problem.ts';
import {
  type GroupKeys,
  isLegacy,
  type Metadata,
  readGroupKeys,
  readMetadata,
  unsupported,
  withConstants,
  wordsOf,
} from './metadata.ts';

/** The test cases at a path in a package's `data`, each with the validator's arguments that its groups give it. */
export function listTestData(path: string, warn: (message: string) => void): InstanceSource[] {
  const data = dataFolderAbove(path);
  if (data === undefined) return listInstances(path, warn);
  const tests = new TestData(data);
  const { root, files } = filesAt(path);
  const sources = files.filter((file) => file.endsWith('.in')).map((file) => sourceOf(root, file));
  const listed = sources.map((source) => ({ ...source, checking: tests.checkingOf(source.path) }));
  if (tests.combinesScores) {
    warn(
      `${data}: the groups' own rules for combining scores are not applied; the formula scores each test case apart`,
    );
  }
  return listed;
}

function dataFolderAbove(path: string): string | undefined {
  for (let folder = resolve(path); dirname(folder) !== folder; folder = dirname(folder)) {
    const isData = folder === join(dirname(folder), 'data') && existsSync(join(dirname(folder), 'problem.yaml'));
    if (isData) return relative('.', folder) || '.';
  }
  return undefined;
}

class TestData {
  /** Whether a group that was read asks for anything but a sum. */
  combinesScores = false;
  private readonly data: string;
  private readonly metadata: Metadata;
  private readonly groups = new Map<string, GroupKeys>();
  private readonly counts = new Map<string, number>();

  constructor(data: string) {
    this.data = data;
    this.metadata = readMetadata(join(data, '..', 'problem.yaml'));
  }

  checkingOf(input: string): Checking | undefined {
    const stem = input.slice(0, -'.in'.length);
    if (existsSync(`${stem}.files`)) throw unsupported(`${stem}.files`, 'input in files is');
    const steps = relative(this.data, input).split(sep);
    const folders = steps.map((_, depth) => join(this.data, ...steps.slice(0, depth)));
    // The nearest setting holds.
    const layers = [...folders.map((folder) => this.keysOf(folder)), this.read(`${stem}.yaml`)].reverse();
    const written = layers
      .map((keys) => keys.output_validator_args ?? keys.output_validator_flags)
      .find((args) => args != null);
    const args = wordsOf(written).map((word) => withConstants(word, this.metadata));
    const maxValue = steps[0] === 'secret' ? this.maxValueIn(folders) : null;
    return args.length === 0 && maxValue === null ? undefined : { args, maxValue };
  }

  /** A test case's share of its group's `max_score`, in the forms that have one. */
  private maxValueIn([, secret, group]: readonly string[]): string | null {
    if (isLegacy(this.metadata) || !wordsOf(this.metadata.type).includes('scoring')) return null;
    const folder = group ?? secret;
    const { max_score: max = group ? 'unbounded' : 100, score_aggregation: rule = group ? 'pass-fail' : 'sum' } =
      this.keysOf(folder);
    if (typeof max !== 'number') return null;
    this.combinesScores ||= rule !== 'sum';
    const count = this.counts.get(folder) ?? filesAt(folder).files.filter((file) => file.endsWith('.in')).length;
    this.counts.set(folder, count);
    return parseDecimal((rule === 'min' ? max : max / count).toPrecision(15));
  }

  private keysOf(folder: string): GroupKeys {
    const keys = this.groups.get(folder) ?? {
      ...this.read(join(folder, 'testdata.yaml')),
      ...this.read(join(folder, 'test_group.yaml')),
    };
    this.groups.set(folder, keys);
    return keys;
  }

  private read(path: string): GroupKeys {
    if (!existsSync(path)) return {};
    const keys = readGroupKeys(path);
    if (keys.grading === 'custom') throw unsupported(path, 'custom graders are');
    if (wordsOf(keys.args).length > 0) throw unsupported(path, `"args" for the teams' programs are`);
    const rules = [...wordsOf(keys.grader_flags), ...wordsOf(keys.score_aggregation)];
    this.combinesScores ||=
      keys.require_pass !== undefined || rules.some((rule) => /^(min|max|avg|pass-fail)$/.test(rule));
    return keys;
  }
}
