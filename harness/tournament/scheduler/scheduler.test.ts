import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { programOf } from '../../programs/build/program.ts';
import { Scheduler } from './scheduler.ts';
import { TIERS } from './work.ts';

function runsOf(team, count) {
  const recipe = { language: 'any', build: [], run: [], startIn: 'scratch', main: team, sources: [], rejection: null };
  const program = { key: programOf(recipe, new Map()).key, recipe, files: [] };
  return Array.from({ length: count }, (_, instance) => ({ team, program, instance }));
}

/** A scheduler with two slots, whose runs and builds end only when the test says so. */
function withTwoSlots({ unbuilt = [] } = {}) {
  const running = [];
  const builds = new Map();
  const prepare = ({ recipe: { main } }) =>
    new Promise((resolve) => (unbuilt.includes(main) ? builds.set(main, resolve) : resolve()));
  const judge = {
    runner: { window: 4, parallelism: 2, prepare },
    mustRun: () => true,
    resultOf: ({ team }) => new Promise((resolve) => running.push({ team, resolve })),
  };
  const scheduler = new Scheduler({
    judge,
    directory: {},
    settings: { timeLimit: 1 },
    signal: new AbortController().signal,
  });
  const inHand = async () => {
    for (let turns = 0; turns < 5; turns++) await turn();
    return running.map(({ team }) => team);
  };
  const end = (team, wallMs) => {
    const [{ resolve }] = running.splice(
      running.findIndex((run) => run.team === team),
      1,
    );
    resolve({ value: '1', wallMs });
    return inHand();
  };
  const upload = (id, team, tier = TIERS.counts) => {
    void scheduler.add({ upload: { id, team }, tier: () => tier, runs: () => runsOf(team, 9) });
    return inHand();
  };
  return { scheduler, inHand, end, upload, builds };
}

test('a quick upload waits only for the runs that a slow one has started', async () => {
  const { upload, end } = withTwoSlots();
  expect(await upload(1, 'slow')).toEqual(['slow', 'slow']);
  expect(await end('slow', 1150)).toEqual(['slow', 'slow']);
  await upload(2, 'quick');
  expect(await end('slow', 1150)).toEqual(['slow', 'quick']);
  expect(await end('quick', 10)).toEqual(['slow', 'quick', 'quick', 'quick']);
  expect(await end('slow', 1150)).toEqual(['quick', 'quick', 'quick', 'quick']);
});

test('slow uploads keep their order', async () => {
  const { upload, end } = withTwoSlots();
  await upload(1, 'first');
  await upload(2, 'second');
  expect(await end('first', 900)).toEqual(['first', 'second']);
  expect(await end('second', 900)).toEqual(['first', 'first']);
});

test('follow-up runs take no slot while an upload that counts is being built', async () => {
  const { scheduler, upload, inHand, builds } = withTwoSlots({ unbuilt: ['new'] });
  void upload(1, 'new');
  void scheduler.add({ tier: () => TIERS.followUp, runs: () => runsOf('sample', 3) });
  expect(await inHand()).toEqual([]);
  builds.get('new')();
  expect(await inHand()).toEqual(['new', 'new']);
});

test("a batch runs the programs that are built while another's build goes on", async () => {
  const { scheduler, inHand, end, builds } = withTwoSlots({ unbuilt: ['late'] });
  const played = scheduler.play({ runs: () => [...runsOf('late', 2), ...runsOf('early', 1)] });
  expect(await inHand()).toEqual(['early']);
  expect(await end('early', 1)).toEqual([]);
  builds.get('late')();
  expect(await inHand()).toEqual(['late', 'late']);
  await end('late', 1);
  await end('late', 1);
  await expect(played).resolves.toBeUndefined();
});
