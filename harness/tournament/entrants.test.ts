import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, EXAMPLE_PATH, scratch } from '../testing/cli.ts';
import { COST_GAME, costing } from '../testing/cost-game.ts';
import { needs } from '../testing/tools.ts';
import { readConfig } from './config.ts';

const READS_PARAMETERS = costing("n * int(os.environ.get('K', 1)) + len(os.environ.get('MODE', ''))");

async function run(cwd, ...args) {
  const result = await cli(['run', ...args, '--out', 'out', '--no-report', '--json'], { cwd });
  const { runs = [] } = JSON.parse(result.stdout || '{}');
  const small = runs.filter(({ instance }) => instance === 'small-1');
  return { ...result, runs, values: Object.fromEntries(small.map(({ team, value }) => [team, value])) };
}

test('every combination of parameters plays as an entrant, and is stored with them', async (context) => {
  needs(context, 'python3');
  const cwd = scratch({ ...COST_GAME, 'p.py': READS_PARAMETERS });
  const expected = { 'p:K=2,MODE=a': 21, 'p:K=2,MODE=bb': 22, 'p:K=3,MODE=a': 31, 'p:K=3,MODE=bb': 32 };
  expect((await run(cwd, 'p.py', '--param', 'K=2', '--param', 'MODE=a,bb', '--param', 'K=3,2')).values).toEqual(
    expected,
  );
  expect(await run(cwd)).toMatchObject({ values: expected, stderr: expect.stringContaining('0 runs to make') });
  const { pairs, profile } = JSON.parse((await cli(['compare', 'out', '--json'], { cwd })).stdout);
  expect(pairs).toHaveLength(6);
  expect(profile.teams[0]).toMatchObject({ team: 'p:K=2,MODE=a', ofBest: 1 });
  expect((await run(cwd, '--param', 'K=4')).stderr).toContain('--param needs a program');
});

test('entrants in YAML have names and parameters, and two files of one name go by their paths', async (context) => {
  needs(context, 'python3');
  const cwd = scratch({
    ...COST_GAME,
    'a/main.py': READS_PARAMETERS,
    'b/main.py': costing('7'),
    'tournament.yaml': `problem: game
entrants:
  - { program: a/main.py, name: fixed, param: { K: 5 } }
  - { Program: a/main.py, name: sweep, param: { K: [1, 2], MODE: 007 } }
  - b/main.py\n`,
  });
  expect((await run(cwd)).values).toEqual({ fixed: 50, 'sweep:K=1': 13, 'sweep:K=2': 23, main: 7 });
  expect((await run(cwd, 'a/main.py', 'b/main.py')).values).toEqual({ 'a/main.py': 10, 'b/main.py': 7 });
});

test('a plug-in gets the parameters in its context, and one with no default export is told so', async () => {
  const strategy = `(instance, { parameters }) => {
    console.error('[DATA] given = ' + JSON.stringify(parameters));
    return { centres: [], stores: [], shipments: [] };
  }`;
  const cwd = scratch({ 'good.ts': `export default ${strategy};`, 'named.ts': `export const solve = ${strategy};` });
  const { runs } = await run(cwd, 'good.ts', 'named.ts', '--param', 'T=1.5', '--instances', EXAMPLE_PATH);
  expect(runs).toMatchObject([
    { verdict: 'ok', data: { given: '{"T":"1.5"}' } },
    { verdict: 'malformed', detail: expect.stringContaining('no default export') },
  ]);
});

test.each([
  ['K', /such as K=2/],
  ['K=1,,2', /each side of every comma/],
  ['2K=1', /letters, digits/],
  ['LD_PRELOAD=x', /reserved/],
  ['T=1..1e4:log', /not a range/],
])('--param %s is refused', async (param, message) => {
  expect(await cli(['run', 'empty', '--param', param])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['entrants:\n  - { program: a.py, nmae: x }\n', /line 2: unknown key "nmae"; did you mean "name"/],
  ['entrants:\n  - greedy\n  - { name: x }\n', /line 3: "program" is missing/],
  ['param:\n  K: 1\n  PATH: x\n', /line 3: "PATH": the name is reserved/],
])('%j is refused by line', (content, message) => {
  expect(() => readConfig(join(scratch({ 't.yaml': content }), 't.yaml'))).toThrow(message);
});
