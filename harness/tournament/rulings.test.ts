// Rulings, where they meet parameters, repeats, answer files, groups and guessed main files.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTournament } from '../library/index.ts';
import { openFindings } from '../results/findings/review.ts';
import { scoreForReport } from '../results/score-state.ts';
import { readFacts } from '../store/read-facts.ts';
import { readState } from '../store/state.ts';
import { openClass, selling } from '../testing/class-server.ts';
import { cli, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { ruleOnRuns } from './decide.ts';

const PROBLEM = {
  'p/assignment.yaml': 'checker: check\nprotocol: score-line\nobjective: max\ntime-limit: 5\n',
  'p/check': '#!/bin/sh\nread w < "$2"\ncase $w in ""|*[!0-9]*) exit 1;; esac\necho "Score = $w"\n',
  'p/instances/a.in': '1\n',
};
const shell = (body) => `#!/bin/sh\nread n\n${body}\n`;

function tournamentOf(files) {
  const cwd = scratch(files);
  const at = (path) => join(cwd, path);
  const out = at('out');
  return {
    cwd,
    at,
    play: (options) => runTournament({ problem: at('p'), out, sandbox: 'off', ...options }),
    rule(name, as, ...instances) {
      const state = readState(out);
      const team = state.teams.find((each) => each.name === name);
      return ruleOnRuns(readFacts(out).decisions, state, { team, instances, as, by: 'ta', reason: 'by eye' });
    },
    outcomes: () => readState(out).teams.map(({ results }) => results.map((run) => run?.value ?? run?.verdict)),
    findings: () => openFindings(scoreForReport(readState(out))).map(({ code }) => code),
  };
}

test('a ruling leaves the same program with other parameters alone', async () => {
  const { at, play, rule, outcomes } = tournamentOf({ ...PROBLEM, mine: shell('echo $K') });
  await play({ entrants: at('mine'), param: { K: [2, 3] } });
  await rule('mine:K=2', 'failed');
  expect(outcomes()).toEqual([['infeasible'], ['3']]);
});

test('a ruling leaves another instance with the same input alone', async () => {
  const { at, play, rule, outcomes } = tournamentOf({ ...PROBLEM, 'p/instances/b.in': '1\n', mine: shell('echo 7') });
  await play({ entrants: at('mine') });
  await rule('mine', '9', 'b');
  expect(outcomes()).toEqual([['7', '9']]);
});

test('a ruling on a run with repeats stays current, and replay agrees with the judge', async () => {
  const mine = shell('[ $DEPOT_SEED = 2 ] && echo 7');
  const { cwd, at, play, rule, outcomes, findings } = tournamentOf({ ...PROBLEM, mine });
  await play({ entrants: at('mine'), repeats: 3 });
  await rule('mine', '5', 'a');
  expect(outcomes()).toEqual([['5']]);
  expect(findings()).not.toContain('ruling-outdated');
  const { stdout } = await cli(['replay', 'out', 'mine', 'a', '--sandbox', 'off'], { cwd });
  expect(stdout).toContain('The stored result is the same');
  expect(stdout).toContain('counts as ok');
});

test('a ruling on an answer covers every upload that holds one, and can be taken back', async () => {
  const { at, play, rule, outcomes } = tournamentOf({
    ...PROBLEM,
    'teams/first/a.txt': '99\n',
    'teams/second/a.txt': '99 \n',
    'roster.csv': 'student id,name,team\ns1,Ann,red\n',
    'log.csv': 'member,time,file\ns1,2026-05-01 10:00,first\ns1,2026-05-02 10:00,second\n',
  });
  await play({ task: 'answers', teams: at('teams'), roster: at('roster.csv'), uploads: at('log.csv') });
  expect(await rule('red', 'failed', 'a')).toEqual(['a']);
  expect(outcomes()).toEqual([['infeasible']]);
  await rule('red', 'judged', 'a');
  expect(outcomes()).toEqual([['99']]);
});

test('under groups, rulings on runs that they cause to be skipped are taken back too', async () => {
  const { at, play, rule, outcomes } = tournamentOf({
    'p/problem.yaml': 'type: scoring',
    'p/.timelimit': '5',
    'p/data/secret/testdata.yaml': 'on_reject: break\ngrader_flags: min\naccept_score: 30',
    ...Object.fromEntries([1, 2].flatMap((n) => ['in', 'ans'].map((end) => [`p/data/secret/${n}.${end}`, `${n}\n`]))),
    mine: shell('echo $n'),
  });
  await play({ entrants: at('mine') });
  const before = outcomes();
  await rule('mine', 'failed');
  expect(outcomes()).toEqual([['infeasible', 'skipped']]);
  await expect(rule('mine', '30', '2')).rejects.toThrow('is skipped');
  await rule('mine', 'judged');
  expect(outcomes()).toEqual(before);
});

test('a team that was ruled to fail does not play another of its files at the next run', async (context) => {
  needs(context, 'python3');
  const files = { 'teams/red/main.py': 'input()\nprint(99)', 'teams/red/greedy.py': 'input()\nprint(50)' };
  const { at, play, rule, outcomes } = tournamentOf({ ...PROBLEM, ...files, 'teams/white': shell('echo 1') });
  await play({ teams: at('teams') });
  await rule('red', 'failed');
  await play({});
  expect(outcomes()).toEqual([['infeasible'], ['1']]);
});

test('each preview of a ruling on the server shows its own value', async () => {
  const { a1, b1, staff } = await openClass();
  await a1.score(selling(2));
  await b1.score(selling(3));
  const [{ name }] = (await staff.get('staff')).instances;
  const moved = async (as) => {
    const { body } = await staff.post('rulings', {
      team: 'alpha',
      instances: [name],
      as,
      reason: 'why',
      preview: true,
    });
    return body.changes.find(({ team }) => team === 'alpha').after;
  };
  expect([await moved('failed'), await moved(37)]).toEqual([1.5, 4.5]);
});
