import { expect, test } from 'vitest';
import { assignmentWith } from '../../testing/assignment.ts';
import { needs } from '../../testing/tools.ts';

/** Its score is the sum of the output, the answer and its arguments. */
const VALIDATOR = `#include "sum.h"
#include <fstream>
#include <iostream>
int main(int argc, char **argv) {
  double z, answer;
  if (!(std::cin >> z)) return 43;
  std::ifstream(argv[2]) >> answer;
  std::ofstream(std::string(argv[3]) + "score.txt") << z + answer + sum(argv + 4);
  return 42;
}`;
const SUM = '#include <cstdlib>\ndouble sum(char **words) { return *words ? atof(*words) + sum(words + 1) : 0; }';
const CASES = {
  'data/sample/0.in': '0\n',
  'data/secret/easy/1.in': '1\n',
  'data/secret/easy/1.ans': '10\n',
  'data/secret/easy/1.desc': 'a note',
  'data/secret/hard/deep/1.in': '1\n',
  'data/secret/hard/deep/1.ans': '10\n',
};
const SCRIPTED = { ...CASES, 'output_validator/run': 'eval "$(cat)"\n' };
const NEW_FORM = 'problem_format_version: 2025-09\ntype: scoring\n';

test('a legacy package that declares only a custom validator', async (context) => {
  needs(context, 'g++');
  const { problem, instances, check } = await assignmentWith({
    ...CASES,
    'problem.yaml':
      'name: Sums\nvalidation: custom\nvalidator_flags: 100 200\ngrading:\n  Objective: min\nlimits:\n  memory: "512"\nlicense: cc0',
    '.timelimit': '2.5\n',
    'data/testdata.yaml': 'output_validator_flags: 1000',
    'data/secret/hard/testdata.yaml': 'output_validator_flags: "2000"',
    'output_validators/sums/validate.cc': VALIDATOR,
    'output_validators/sums/sum.h': SUM,
  });
  expect(problem).toMatchObject({ name: 'Sums', objective: 'min', defaults: { timeLimit: 2.5, memoryLimit: 512 } });
  expect(instances.map(({ name }) => name)).toEqual(['easy-1', 'hard-deep-1']);
  expect([(await check('1', 0)).value, (await check('1', 1)).value]).toEqual(['1311', '2311']);
  expect((await check('')).verdict).toBe('malformed');
});

test('a 2025-09 package, with a build script, constants and arguments by group and by case', async () => {
  const { problem, check } = await assignmentWith({
    ...CASES,
    'problem.yaml': `${NEW_FORM}name: { sv: Summor, en: Sums }\nlimits: { time_limit: 3 }\nconstants: { base: 7 }`,
    'data/secret/test_group.yaml': 'max_score: unbounded\noutput_validator_args: ["{{base}}"]',
    'data/secret/hard/deep/1.yaml': 'output_validator_args: [5]',
    'output_validator/build': 'cp template run; chmod +x run\n',
    'output_validator/template': '#!/bin/sh\necho {{base}}$4 >"$3"score.txt; exit 42\n',
  });
  expect(problem).toMatchObject({ name: 'Sums', objective: 'max', defaults: { timeLimit: 3 } });
  expect([(await check('', 0)).value, (await check('', 1)).value]).toEqual(['77', '75']);
});

test('constants and arguments reach the validator as they are written, also from a map of variants', async () => {
  const { check } = await assignmentWith({
    ...CASES,
    'problem.yaml': `${NEW_FORM}constants: { half: 2.0, big: { value: 9007199254740993, tex: many } }`,
    'data/secret/test_group.yaml': 'output_validator_args: [1.0, "{{big}}"]',
    'output_validator/run': 'echo {{half}} {{big.tex}} {{big.none}} {{none}} $4 $5 >"$3"teammessage.txt; exit 43\n',
  });
  expect((await check('1', 0)).detail).toBe('2.0 many {{big.none}} {{none}} 1.0 9007199254740993');
});

test("a multiplier is of a test case's share of a bounded score, which no score may pass", async () => {
  const { check } = await assignmentWith({
    ...SCRIPTED,
    'problem.yaml': NEW_FORM,
    'data/secret/easy/2.in': '2\n',
    'data/secret/easy/test_group.yaml': 'max_score: 30\nscore_aggregation: sum',
    'data/secret/hard/test_group.yaml': 'max_score: 70',
  });
  const outcomeOf = async (commands, at) => {
    const { value, verdict } = await check(`cd "$3"; ${commands}; exit 42`, at);
    return value ?? verdict;
  };
  expect(await outcomeOf('echo 0.1 >score_multiplier.txt')).toBe('1.5');
  expect(await outcomeOf('true')).toBe('15');
  expect(await outcomeOf('echo 15.0000001 >score.txt')).toBe('15');
  for (const fault of ['echo 16 >score.txt', 'echo -1 >score.txt', 'echo 2 >score_multiplier.txt'])
    expect(await outcomeOf(fault), fault).toBe('judge-error');
  expect(await outcomeOf('echo 1 >score.txt', 2)).toBe('judge-error');
});

const FOUR = Object.fromEntries(
  ['a/1', 'a/2', 'b/1', 'b/2'].flatMap((name) => ['in', 'ans'].map((end) => [`data/secret/${name}.${end}`, '1\n'])),
);
const DRAFT = 'problem_format_version: 2023-07-draft\ntype: scoring';

test.each([
  [
    'the scoring map of 2023-07',
    DRAFT,
    { 'a/testdata.yaml': 'scoring: { score: 30, aggregation: sum }' },
    [15, 15, 35, 35],
  ],
  ['legacy keys under 2023-07', DRAFT, { 'a/testdata.yaml': 'accept_score: 50' }, [50, 50, 1, 1]],
  ['folders that are no groups in 2025-09', NEW_FORM, { 'test_group.yaml': 'max_score: 60' }, [15, 15, 15, 15]],
  [
    'an inherited accept_score',
    'type: scoring',
    { 'testdata.yaml': 'accept_score: 7', 'b/testdata.yaml': 'range: 0 inf' },
    [7, 7, 7, 7],
  ],
  ['a package that is pass-fail by default', 'name: x', {}, [1, 1, 1, 1]],
])('what an accepted case is worth: %s', async (_, yaml, groups, values) => {
  const files = Object.fromEntries(Object.entries(groups).map(([path, keys]) => [`data/secret/${path}`, keys]));
  const { check } = await assignmentWith({ ...FOUR, ...files, 'problem.yaml': yaml });
  const checked = await Promise.all(values.map((_, at) => check('1', at)));
  expect(checked.map(({ value }) => Number(value))).toEqual(values);
});

test.each([
  ['validation: custom', '1'],
  ['type: scoring\nvalidation: custom score', '7'],
  ['type: scoring\nvalidation: custom score\ngrading: { objective: min }', '7'],
])('a validator that writes no score.txt, under %j', async (yaml, value) => {
  const { check } = await assignmentWith({
    ...FOUR,
    'problem.yaml': yaml,
    'data/secret/a/testdata.yaml': 'accept_score: 7',
    'output_validators/v/run': 'exit 42',
  });
  expect((await check('')).value).toBe(value);
  expect((await check('', 2)).value).toBe(yaml.includes('min') ? null : '1');
});

test.each([
  ['name: x', '', true],
  ['type: scoring', 'grader_flags: ignore_sample\non_reject: continue', false],
  ['type: scoring', 'grader_flags: ignore_sample', true],
  [NEW_FORM, '', false],
  ['problem_format_version: 2025-09\ntype: submit-answer', '', false],
])('samples are played only where they can change the total: %j, %j', async (yaml, keys, isPlayed) => {
  const files = {
    ...FOUR,
    'problem.yaml': yaml,
    'data/testdata.yaml': keys,
    'data/sample/1.in': '',
    'data/sample/1.ans': '',
  };
  expect((await assignmentWith(files)).instances.some(({ name }) => name === 'sample-1')).toBe(isPlayed);
});

const inGroup = (keys) => ({ 'data/secret/hard/test_group.yaml': keys });

test.each([
  [{ 'problem.yaml': 'problem_format_version: 2025-09\ntype: [scoring, multi-pass]' }, 'multi-pass problems are'],
  [{ 'problem.yaml': 'type: socring' }, 'did you mean "scoring"'],
  [{ 'problem.yaml': NEW_FORM, ...inGroup('max_score: "30"\nscore_aggregation: mean') }, /yaml: line 2: [^\n]*$/],
  [{ 'problem.yaml': 'problem_format_version: 2031-01' }, 'line 1: "problem_format_version"'],
  [{ 'problem.yaml': 'validation: custom\ngrading:\nobjective: min' }, 'line 3: "objective": it belongs under'],
  [{ 'problem.yaml': 'validation: custom\ngrading:\n  objectve: min' }, /line 3: .*did you mean "objective"/],
  [{ 'problem.yaml': 'validation: custom\ngradng:\n  objective: min' }, /line 2: .*did you mean "grading"/],
  [{ 'problem.yaml': 'validator_flags: float_tolerence 1' }, /problem.yaml: .*did you mean "float_tolerance"/],
  [{ 'problem.yaml': 'type: scoring', 'data/testdata.yaml': 'grading: custom' }, 'no program in graders/'],
  [{ 'problem.yaml': 'type: scoring', 'data/testdata.yaml': 'grader_flags: first_eror' }, 'did you mean "first_error"'],
  [
    { 'problem.yaml': 'type: scoring', 'data/testdata.yaml': 'acept_score: 5' },
    /line 1: .*did you mean "accept_score"/,
  ],
  [{ 'problem.yaml': 'name: x' }, 'there is no expected output'],
  [inGroup('max_score: 101'), 'more than its maximum score of 100'],
  [inGroup('max_score: lots'), 'test_group.yaml: line 1'],
  [inGroup('max_score: 1\nrequire_pass: easy'), 'did you mean "secret/easy"'],
  [inGroup('max_score: 1\nrequire_pass: secret/hard'), 'must come before it'],
  [{ 'data/secret/easy/1.files/extra': '' }, 'input in files is not supported'],
  [{ 'include/cpp/grader.h': '' }, 'code to include'],
])('a mistake, or what is not supported, is named: %j', async (files, message) => {
  await expect(assignmentWith({ ...SCRIPTED, 'problem.yaml': NEW_FORM, ...files })).rejects.toThrow(message);
});
