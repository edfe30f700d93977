import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Parser } from 'web-tree-sitter';
import { writeFiles } from '../testing/cli.ts';
import { ownCode, planNumber } from '../testing/copied-class.ts';
import { useEmptyCache } from '../testing/local-runs.ts';
import { planWorth, scriptedClass, scriptedRunner } from '../testing/scripted-runs.ts';
import { Similarity } from './similarity.ts';

const STARTER = ownCode(1000, 's', 60);
const starter = [{ path: 'starter.py', content: Buffer.from(STARTER) }];

/** Plays some teams among `honest` others. `plans` gives a team's output; by default each has its own. */
async function classOf(
  sources,
  { plans = {}, honest = 8, instances = 1, options = {}, settings = {}, files = {} } = {},
) {
  const others = Array.from({ length: honest }, (_, at) => [`honest${at}`, ownCode(100 + at)]);
  const teams = { ...Object.fromEntries(others), ...sources };
  const names = Object.keys(teams);
  const play = scriptedClass({}, instances);
  const scripts = names.map((name) => [`teams/${name}.py`, `# ${name}\n${teams[name]}`]);
  writeFiles(play.cwd, { ...Object.fromEntries(scripts), ...files });
  const runner = scriptedRunner(({ name }) => ({
    stdout: Buffer.from(plans[name] ?? planNumber(30 + names.indexOf(name))),
  }));
  const paths = Object.entries(options).map(([key, path]) => [key, join(play.cwd, path)]);
  return (await play(runner, { ...settings, ...Object.fromEntries(paths) })).state;
}

async function rank(state, options = {}) {
  const ranking = (await Similarity.of(state, options)).ranking(1000);
  const suspects = ranking.pairs.filter(({ level }) => level !== 'weak');
  return { ...ranking, suspects: suspects.map(({ a, b, level }) => `${a} ${b} ${level}`) };
}

const each = (names, make) => Object.fromEntries([...names].map((name, at) => [name, make(at)]));

describe('sources', () => {
  test("nothing is parsed in the caller's thread, where it would stall a server", async () => {
    const parse = vi.spyOn(Parser.prototype, 'parse');
    const similarity = await Similarity.of(await classOf({ a: ownCode(1), b: ownCode(1, 'x') }), { starter });
    const [a, b] = ['a', 'b'].map((name) => similarity.names.indexOf(name));
    expect((await similarity.sideBySide(a, b)).passages).toBeGreaterThan(0);
    expect(parse).not.toHaveBeenCalled();
  });

  test('a renamed copy is strong evidence, even among much code of its own', async () => {
    const { suspects, pairs } = await rank(await classOf({ a: ownCode(1), b: ownCode(2, 'x', 80) + ownCode(1, 'x') }));
    expect(suspects).toEqual(['a b strong']);
    expect(pairs[0]).toMatchObject({ source: { identical: false, first: null }, behaviour: null });
  });

  test('a ring of four in a class of forty is found whole', async () => {
    const { suspects } = await rank(
      await classOf(
        each('abcd', () => ownCode(1)),
        { honest: 36 },
      ),
    );
    expect(suspects.map((pair) => pair.slice(0, 3)).sort()).toEqual(['a b', 'a c', 'a d', 'b c', 'b d', 'c d']);
  });

  test('the starter and the baseline count for nothing, though only two teams use them', async () => {
    const sources = each('ab', (at) => STARTER + ownCode(at));
    const state = await classOf(sources);
    expect((await rank(state)).suspects).toEqual(['a b strong']);
    expect((await rank(state, { starter })).suspects).toEqual([]);
    const withBaseline = { options: { baseline: 'given.py' }, files: { 'given.py': `# honest0\n${STARTER}` } };
    expect((await rank(await classOf(sources, withBaseline))).suspects).toEqual([]);
  });

  test('what half the class shares counts for nothing, and staff are told of it', async () => {
    const state = await classOf(each('abcdefgh', (at) => STARTER + ownCode(at)));
    expect(await rank(state)).toMatchObject({
      suspects: [],
      notes: [{ code: 'similar.widely-shared', args: { teams: 8 } }],
    });
    expect((await rank(state, { starter })).notes).toEqual([]);
  });

  test('two short programs that match are weak evidence, unless they are the same bytes', async () => {
    const short = ownCode(1, 'v', 1);
    expect((await rank(await classOf({ a: short, b: short }))).suspects).toEqual([]);
    const files = each(['teams/a.py', 'teams/b.py'], () => `# honest0\n${short}`);
    const { suspects, pairs } = await rank(await classOf({}, { files }));
    expect([suspects, pairs[0].source]).toMatchObject([['a b some'], { identical: true, share: 1 }]);
  });

  test('a copy is found in a superseded zip, and the log says who had it first', async () => {
    const files = {
      'logged/a1.py': `# honest0\n${ownCode(2)}`,
      'logged/b1.zip': Buffer.from(zipSync({ 'work/main.py': Buffer.from(ownCode(1, 'x')) })),
      'logged/a2.py': `# honest0\n${ownCode(1)}`,
      'logged/b2.py': `# honest1\n${ownCode(3)}`,
      'log.csv': `team,file,time\n${['a,a1.py', 'b,b1.zip', 'a,a2.py', 'b,b2.py'].map((row, day) => `${row},2026-05-0${day + 1} 10:00\n`).join('')}`,
    };
    const { pairs } = await rank(await classOf({}, { files, options: { teams: 'logged', uploads: 'log.csv' } }));
    expect(pairs[0]).toMatchObject({
      level: 'strong',
      source: {
        first: 'b',
        a: { counts: true, since: 'Sun 2026-05-03 10:00:00' },
        b: { counts: false, since: 'Sat 2026-05-02 10:00:00' },
      },
    });
  });

  test("last year's teams are compared with this year's, and not with each other", async () => {
    const lastYear = await classOf({ a: ownCode(1), b: ownCode(2), c: ownCode(2) }, { honest: 0 });
    const { suspects, pairs } = await rank(await classOf({ a: ownCode(1, 'x') }), { against: [lastYear] });
    expect([suspects, pairs[0].source.first]).toEqual([['a out/a strong'], 'out/a']);
  });
});

describe('plans', () => {
  // A bound that another test has cached would know a better plan than any of these.
  beforeEach(() => void useEmptyCache());

  const sharing = (names, plan, more = {}) =>
    classOf(each(names, ownCode), { instances: 8, plans: each(names, () => plan), ...more });

  test('a rare, imperfect plan on many instances is strong evidence, however it is spaced', async () => {
    const plans = { a: planNumber(5), b: planNumber(5).replaceAll('\n', ' \r\n') };
    const { suspects, pairs } = await rank(await sharing('ab', null, { plans }));
    expect(suspects).toEqual(['a b strong']);
    expect(pairs[0].behaviour).toMatchObject({ compared: 8, plans: Array(8).fill({ teams: 2 }) });
  });

  test.each([
    ['one instance', 'ab', planNumber(5), { instances: 1 }],
    ['the best plan', 'ab', planNumber(59), {}],
    ['the empty plan', 'ab', planWorth(0), {}],
    ['a heuristic that five of twenty-five use', 'abcde', planNumber(5), { honest: 20 }],
    ["the baseline's plan", 'ab', planNumber(5), { options: { baseline: 'g.py' }, files: { 'g.py': '# a\nprint(1)' } }],
  ])('agreeing on %s is weak evidence at most', async (_, names, plan, more) => {
    expect((await rank(await sharing(names, plan, more))).suspects).toEqual([]);
  });

  test('the live round still counts once the finals have been played', async () => {
    const settings = { final: ['7'] };
    const { pairs } = await rank(await sharing('ab', planNumber(5), { settings }));
    expect(pairs[0].behaviour.compared).toBe(8);
  });

  test('two teams that hand in the starter are not accused of its plans', async () => {
    const state = await classOf(
      each('ab', () => STARTER),
      { instances: 8, plans: each('ab', () => planNumber(5)) },
    );
    expect((await rank(state, { starter })).suspects).toEqual([]);
  });
});
