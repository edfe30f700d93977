import { expect, test } from 'vitest';
import { assignmentWith } from '../../testing/assignment.ts';
import { needs } from '../../testing/tools.ts';

const PARTS = {
  'check.js': 'export const check = () => 1;',
  'check.c': 'int main() { return }',
  'instances/a.txt': '1\n',
};
const withYaml = (yaml, files = {}) => assignmentWith({ ...PARTS, 'assignment.yaml': yaml, ...files });
const BASIC = 'objective: min\nchecker: check.js\n';

test.each([
  ['checker: check.js', 'line 1: "objective" is missing'],
  ['objective: least\nchecker: check.js', 'line 1: "objective": expected one of'],
  [`${BASIC}basline: a.py`, 'line 3: unknown key "basline"; did you mean "baseline"?'],
  [`${BASIC}baseline: a.py`, 'line 3: "baseline": expected a file or folder that exists, found "a.py"'],
  [
    'objective: min\nchecker: check.c',
    'line 2: "checker": a checker that is not a .ts or .js module needs a "protocol"',
  ],
  [`${BASIC}formula: 3 * (z - bets)`, 'line 3: "formula": at character 10: "bets" is unknown'],
  [`${BASIC}formula: z / baseline`, 'line 3: "formula": it uses the baseline'],
  [`${BASIC}formula: z > 1 ? 2 : 3`, /line 3: .*quotes/],
  [`${BASIC}name: depot`, '"depot" is a built-in problem'],
])('%j is refused with its place and cause', async (yaml, message) => {
  await expect(withYaml(yaml)).rejects.toThrow(message);
});

test('a checker that cannot be built is refused before anything runs', async (context) => {
  await expect(withYaml(BASIC, { 'check.js': 'export const other = 1;' })).rejects.toThrow(
    'exports no function "check"',
  );
  await expect(withYaml(BASIC, { 'check.js': 'export function check( {' })).rejects.toThrow('check.js:1');
  needs(context, 'g++');
  const { problem } = await withYaml('objective: min\nchecker: check.c\nprotocol: cms');
  await expect(problem.prepare()).rejects.toThrow(/the checker check.c does not build: check.c:1/);
});

test('instances may be nested and of any kind, with answers beside them, as Windows saved them', async () => {
  const { instances, warnings } = await withYaml(BASIC, {
    'instances/a.ans': Buffer.from('\ufeff7\r\n', 'utf16le'),
    'instances/big/10.tsp': '\ufeff1 2\r\n3\r\n',
    'instances/big/2.bin': Buffer.from([0, 13, 10, 255]),
    'instances/README.md': '',
  });
  expect(instances.map((one) => [one.name, one.text().toString('latin1'), one.answerText().toString()])).toEqual([
    ['a', '1\n', '7\n'],
    ['big-2', '\0\r\n\xff', ''],
    ['big-10', '1 2\n3\n', ''],
  ]);
  expect(warnings.join()).toContain('skipped README.md');
});

test('the fingerprint follows the checker and its options, and not the folder or the other parts', async () => {
  const fingerprint = async (...given) => (await withYaml(...given)).problem.fingerprint;
  const first = await fingerprint(BASIC);
  expect(await fingerprint(`${BASIC}name: other\nformula: z`)).toBe(first);
  expect(await fingerprint(`${BASIC}invalid: 0`)).not.toBe(first);
  expect(await fingerprint(BASIC, { 'check.js': 'export const check = () => 2;' })).not.toBe(first);
});

test('a best known value belongs to the instance that it was given for', async () => {
  const yaml = `${BASIC}best-known: best.csv`;
  const { problem, instances, warnings } = await withYaml(yaml, { 'best.csv': 'Instance,Best\na.txt,-12.50\nb,3\n' });
  expect(problem.knownBound(instances[0])).toEqual({ limit: null, best: '-12.5' });
  expect(problem.knownBound({ name: 'a', hash: 'another' })).toBeUndefined();
  expect(warnings.join()).toContain('no instance of the assignment is called b');
  await expect(withYaml(yaml, { 'best.csv': 'instance,best\na,lots\n' })).rejects.toThrow('best.csv: line 2: ');
});
