import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { because } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import { selling } from '../../testing/class-server.ts';
import { cli, EXAMPLE_PATH, scratch, writeFiles } from '../../testing/cli.ts';
import { CROWDED, scriptedClass, scriptedRunner, scriptNamed } from '../../testing/scripted-runs.ts';
import { storedRecords } from '../../testing/tournament.ts';

const lucky = ({ name, repeat }) => ({ profit: name === 'lucky' ? [37, 0, 22][repeat % 3] : 22 });

describe('--repeats', () => {
  test('counts the median, and adding repeats keeps the runs already made', async () => {
    const play = scriptedClass({ a: 'lucky' });
    const runner = scriptedRunner(lucky);
    expect((await play(runner, { repeats: 2 })).runs).toMatchObject([{ value: 0, repeats: [37, 0] }]);
    expect((await play(runner, { repeats: 3 })).runs).toMatchObject([{ value: 22, repeats: [37, 0, 22] }]);
    expect(runner.jobs.map(({ repeat }) => repeat)).toEqual([0, 1, 2]);
  });

  test('gives each a seed, shows their range, and lets replay and verify reach every one', async () => {
    const bySeed = [3, 0, 2].map((stores, at) => `if [ $DEPOT_SEED = ${at + 1} ]; then\n${selling(stores)}fi\n`);
    const cwd = scratch({ seeded: `#!/bin/sh\n${bySeed.join('')}` });
    const command = (...args) => cli(args, { cwd });
    const { stdout } = await command('run', './seeded', '--instances', EXAMPLE_PATH, '--repeats', '3', '--out', 'out');
    expect(stdout).toMatch(/Range of repeats[\s\S]*0 to 37/);
    const replay = (...flags) => command('replay', 'out', 'seeded', 'example', '--sandbox', 'auto', '--json', ...flags);
    expect(JSON.parse((await replay()).stdout)).toMatchObject({ value: 22, seed: 3, matches: true });
    expect(JSON.parse((await replay('--repeat', '2')).stdout)).toMatchObject({ value: 0, seed: 2, matches: true });
    expect((await replay('--repeat', '4')).stderr).toMatch(/has 3 stored repeats/);
    expect(JSON.parse((await command('verify', 'out', '--json')).stdout)).toMatchObject({
      verified: true,
      checked: { plans: 3 },
    });
    rmSync(join(cwd, 'out/plans', `${storedRecords(cwd)[0].plan}.txt.gz`));
    expect((await command('verify', 'out')).exitCode).toBe(1);
  });
});

describe('the sample of repeats', () => {
  test('names the team whose results vary, changes no grade, and is not made twice', async () => {
    const play = scriptedClass({ a: 'lucky', b: 'steady' }, 10);
    const runner = scriptedRunner(lucky);
    const { finding, runs } = await play(runner);
    expect(finding('varying-results')).toMatchObject([{ level: 'note', teams: ['a'] }]);
    // Each draw of 0 would cost 1.5 points, and 1.5 × √10 is 4.74.
    expect(finding('varying-results')[0].message).toMatch(
      /counts with 37, and a repeat gave 0.*about 4.74 points for a \(4 of 4 repeats/,
    );
    expect(runs.filter(({ team }) => team === 'a').map(({ value }) => value)).toEqual(Array(10).fill(37));
    expect(
      runner.jobs
        .filter(({ repeat }) => repeat > 0)
        .map(({ name }) => name)
        .sort(),
    ).toEqual([...Array(4).fill('lucky'), 'steady']);

    const idle = scriptedRunner(lucky);
    expect((await play(idle)).finding('varying-results')).toEqual(finding('varying-results'));
    expect(idle.jobs).toEqual([]);
  });

  test('is not needed for two programs that print the same everywhere', async () => {
    const runner = scriptedRunner(lucky);
    await scriptedClass({ a: 'one', b: 'other' }, 3)(runner);
    expect(runner.jobs).toHaveLength(6);
  });

  test('does not count a disturbed run as a sign that results vary', async () => {
    const runner = scriptedRunner(({ repeat }) => (repeat > 0 ? { ...CROWDED, profit: 0 } : {}));
    const { finding } = await scriptedClass({ a: 'a' })(runner);
    expect([finding('varying-results'), finding('disturbed-runs')]).toEqual([[], []]);
  });
});

describe('a lone file under another name', () => {
  const drawing = () => scriptedRunner(({ attempt }) => ({ profit: [22, 37, 0][attempt % 3] }));

  test('shares the stored results, whether it comes at the same time or later', async () => {
    const play = scriptedClass({ a: 'same', b: 'same', c: 'same' }, 3);
    const runner = drawing();
    await play(runner);
    writeFiles(play.cwd, { 'teams/d.py': scriptNamed('same') });
    const { runs, finding } = await play(runner);
    expect(runs.map(({ value }) => value)).toEqual(Array(12).fill(37));
    expect(runner.jobs.filter(({ repeat }) => repeat === 0)).toHaveLength(3);
    expect(finding('varying-results')).toEqual([]);
  });

  test("never learns the other file's name from a warning", async () => {
    const warning = (file) => ({
      stderr: `${file}:1: warning`,
      failure: { verdict: 'time-limit', ...because(message('join.in-file', { file, line: 1, text: 'slow' })) },
    });
    const play = scriptedClass({ first: 'same' });
    await play(scriptedRunner(() => warning('first.py')));
    writeFiles(play.cwd, { 'teams/second.py': scriptNamed('same') });
    const { state } = await play(scriptedRunner(() => ({})));
    const { stderr, failure } = warning('second.py');
    expect(state.teams[1].results[0]).toMatchObject({ stderr, ...failure });
  });

  test('gets its own run after a crash, which the name may have caused', async () => {
    const crash = { failure: { verdict: 'crashed', detail: 'it imported itself' } };
    const runner = scriptedRunner(({ attempt }) => (attempt === 1 ? crash : {}));
    const { runs } = await scriptedClass({ a: 'same', b: 'same' })(runner);
    expect(runs.map(({ verdict }) => verdict)).toEqual(['crashed', 'ok']);
  });

  test('shares the repeat of a disturbed run', async () => {
    const runner = scriptedRunner(({ attempt }) =>
      attempt === 1 ? { ...CROWDED, profit: 0 } : { profit: [22, 37][attempt % 2] },
    );
    const { runs } = await scriptedClass({ a: 'same', b: 'same' })(runner);
    expect(runs.map(({ value }) => value)).toEqual([22, 22]);
  });
});
