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

test("a multiplier is of a test case's share of a bounded score", async () => {
  const { check, warnings } = await assignmentWith({
    ...SCRIPTED,
    'problem.yaml': NEW_FORM,
    'data/secret/easy/2.in': '2\n',
    'data/secret/easy/test_group.yaml': 'max_score: 30\nscore_aggregation: sum',
    'data/secret/hard/test_group.yaml': 'score_aggregation: min',
  });
  expect((await check('echo 0.1 >"$3"score_multiplier.txt; exit 42')).value).toBe('1.5');
  expect((await check('exit 42')).value).toBe('15');
  expect((await check('exit 42', 2)).verdict).toBe('judge-error');
  expect(warnings).toEqual([expect.stringContaining('no time limit'), expect.stringContaining('combining scores')]);
});

test.each([
  [{ 'problem.yaml': 'validation: custom interactive score' }, 'interactive problems are not supported'],
  [{ 'problem.yaml': 'problem_format_version: 2025-09\ntype: [scoring, multi-pass]' }, 'multi-pass problems are'],
  [{ 'problem.yaml': 'type: scoring' }, 'without "validation: custom"'],
  [{ 'problem.yaml': 'problem_format_version: 2031-01' }, 'line 1: "problem_format_version"'],
  [{ 'problem.yaml': 'validation: custom\ngrading:\nobjective: min' }, 'line 3: "objective": it belongs under'],
  [{ 'problem.yaml': 'validation: custom\ngrading:\n  objectve: min' }, /line 3: .*did you mean "objective"/],
  [{ 'problem.yaml': 'validation: custom\ngradng:\n  objective: min' }, /line 2: .*did you mean "grading"/],
  [{ 'graders/grade.py': '' }, 'graders: custom graders are not supported'],
  [{ 'data/secret/hard/testdata.yaml': 'grading: custom' }, 'testdata.yaml: custom graders are not supported'],
  [{ 'data/secret/easy/1.files/extra': '' }, 'input in files is not supported'],
  [{ 'include/cpp/grader.h': '' }, 'code to include'],
])('what is not supported is named: %j', async (files, message) => {
  await expect(assignmentWith({ ...SCRIPTED, 'problem.yaml': NEW_FORM, ...files })).rejects.toThrow(message);
});
