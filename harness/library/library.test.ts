import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { packageFile } from '../support/package-files.ts';
import { cli, EXAMPLE_PLAN, exampleVariant, scratch } from '../testing/cli.ts';
import { PLANS } from '../testing/example-run.ts';
import { printing } from '../testing/tournament.ts';
import { bound, compare, runTournament } from './index.ts';

function classOptions(program = printing()) {
  const instances = Object.fromEntries([0, 1, 2, 3].map((k) => [`instances/${k}.txt`, exampleVariant(k)]));
  const folder = scratch({ 'teams/a.js': program, 'teams/b.js': printing(PLANS.empty), ...instances });
  return { teams: join(folder, 'teams'), instances: join(folder, 'instances'), out: join(folder, 'out') };
}

test('it resolves to what run --json prints, tells each result, prints nothing and lets the process end', async () => {
  const options = { ...classOptions(), timeLimit: 2, sandbox: 'off' };
  const program = `import { runTournament } from 'depot-judge/tournament';
    const heard = [];
    const results = await runTournament({ ...${JSON.stringify(options)}, onResult: (run) => heard.push(run) });
    process.send({ results, heard, handlers: process.listenerCount('SIGINT') }, () => process.disconnect());`;
  const { all, ipcOutput } = await execa(process.execPath, ['--input-type=module', '-e', program], {
    cwd: packageFile(),
    ipc: true,
    all: true,
  });
  const [{ results, heard, handlers }] = ipcOutput;
  expect([all, handlers, heard.length]).toEqual(['', 0, 8]);
  expect(heard).toContainEqual(
    expect.objectContaining({ team: 'a', instance: '0', verdict: 'ok', value: 37, profit: 37 }),
  );
  expect(results).toEqual(JSON.parse((await cli(['run', '--out', options.out, '--json'])).stdout));
});

test('an abort rejects with its reason, and the next call finishes what is missing', async () => {
  const options = { ...classOptions(printing(EXAMPLE_PLAN, 'setTimeout(() => {}, 100);')), jobs: 1 };
  const controller = new AbortController();
  const onResult = () => controller.abort(new Error('enough'));
  await expect(runTournament({ ...options, signal: controller.signal, onResult })).rejects.toThrow('enough');
  let made = 0;
  const { unfinished, standings } = await runTournament({ out: options.out, onResult: () => made++ });
  expect([made, unfinished, standings.map(({ total }) => total)]).toEqual([7, 0, [12, 6]]);
});

test('an error in onResult rejects, and frees the directory', async () => {
  const options = classOptions();
  const onResult = () => {
    throw new Error('mine');
  };
  await expect(runTournament({ ...options, onResult })).rejects.toThrow('mine');
  expect((await runTournament({ out: options.out })).unfinished).toBe(0);
});

test.for([
  [{ timelimit: 2 }, 'unknown option "timelimit"; did you mean "timeLimit"?'],
  [{ timeLimit: '2' }, 'option "timeLimit": expected number'],
  [{ timeLimit: Number.NaN }, 'option "timeLimit"'],
  [{ jobs: 0 }, 'option "jobs"'],
  [{ compiler: 'g++ && rm' }, 'needs a shell'],
  [{ onResult: true }, 'option "onResult": expected a function'],
  [{ exceptions: { a: { disqualifed: true } } }, 'unknown option "exceptions.a.disqualifed"'],
  [{ instances: 'nowhere' }, 'nowhere: no such file'],
])('%j is refused before anything is made', async ([wrong, message]) => {
  const options = { ...classOptions(), ...wrong };
  await expect(runTournament(options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
  expect(existsSync(options.out)).toBe(false);
});

test('compare plays two programs, or reads two of a directory, and gives what compare --json prints', async () => {
  const { teams, instances, out } = classOptions();
  const played = await compare(join(teams, 'a.js'), join(teams, 'b.js'), { instances, out });
  expect(played).toMatchObject({ a: 'a', wins: 4, conclusion: 'too-close', relativeDifference: { mean: 1 } });
  expect(await compare('a', 'b', { directory: out })).toEqual(played);
  expect(JSON.parse((await cli(['compare', out, 'a', 'b', '--json'])).stdout)).toEqual(played);
  await expect(compare('a', 'b', { directory: out, timeLimit: 2 })).rejects.toThrow('"timeLimit" is for playing');
  await expect(compare('a', 'b', { instance: 'x' })).rejects.toThrow('did you mean "instances"?');
});

test("bound proves the example's optimum", async () => {
  expect(await bound('example', { timeLimit: 30 })).toEqual({ upperBound: 108, bestProfit: 108, proven: true });
  await expect(bound('example', { timeLimit: 0 })).rejects.toMatchObject({ name: 'InputError' });
});
