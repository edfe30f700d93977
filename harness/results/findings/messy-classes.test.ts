import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTournament } from '../../library/index.ts';
import { scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';

const shell = (text) => `#!/bin/sh\nread n\necho ${text}\n`;
const python = (value) => `input()\nprint(${value})\n`;
const CHECKER = '#!/bin/sh\nread w < "$2"\ncase $w in ""|*[!0-9]*) exit 1;; esac\necho "Score = $w"\n';
const FAIR = { 'uploads/t1/main': shell(50), 'uploads/t2/main': shell(60), 'uploads/t3/main': shell(70) };

/** The findings of one level. */
async function findingsAbout(files, { roster, uploads, from = 'uploads', level: wanted = 'decide', ...options } = {}) {
  const folder = scratch({
    'problem/assignment.yaml': 'checker: check\nprotocol: score-line\nobjective: max\n',
    'problem/check': CHECKER,
    'problem/instances/1.in': '1\n',
    ...FAIR,
    ...files,
  });
  const [problem, teams, out] = ['problem', from, 'out'].map((name) => join(folder, name));
  const tables = { roster: roster && join(folder, roster), uploads: uploads && join(folder, uploads) };
  const { findings } = await runTournament({ problem, teams, out, sandbox: 'off', ...tables, ...options });
  return findings.filter(({ level }) => level === wanted);
}

/** Each as its code and its teams. */
async function questionsAbout(files, options = {}) {
  return (await findingsAbout(files, options)).map(({ code, teams }) => `${code} ${teams}`.trim());
}

test('a later version beside the program is asked about, but not an equal copy', async (context) => {
  needs(context, 'python3');
  const files = {
    'uploads/a/solve.py': python(55),
    'uploads/a/solve (1).py': python(65),
    'uploads/b/solve.py': python(56),
    'uploads/b/solve (1).py': python(56),
    'uploads/c/main.py': python(57),
    'uploads/c/final.zip': 'PK',
  };
  expect(await questionsAbout(files)).toEqual(['newer-version a', 'newer-version c']);
});

test('a guess at the main file is asked about, unless every candidate fails', async (context) => {
  needs(context, 'python3');
  const files = {
    'uploads/tie/al.py': python(55),
    'uploads/tie/bo.py': python(65),
    'uploads/second/main.py': python('"hello"'),
    'uploads/second/greedy.py': python(65),
    'uploads/own/main.py': python('1 / 0'),
    'uploads/own/greedy.py': python('[][1]'),
  };
  expect(await questionsAbout(files)).toEqual(['guessed-main second', 'guessed-main tie']);
});

test("what the machine or the download lacks is asked about, but not a team's own typo", async (context) => {
  needs(context, 'python3', 'g++');
  const files = {
    'uploads/header.cpp': '#include <courselib/graph.hpp>\nint main() {}\n',
    'uploads/slip.cpp': '#include <iostrem>\nint main() {}\n',
    'uploads/forgot.cpp': '#include "mine.h"\nint main() {}\n',
    'uploads/modern.cpp': '#include <concepts>\ntemplate <std::integral T> void f(T) {}\nint main() {}\n',
    'uploads/tool.py': 'import subprocess\nsubprocess.run(["course-solver"])\n',
    'uploads/page.py': '<!DOCTYPE html><html>Sign in</html>\n',
    ...Object.fromEntries([4, 5, 6, 7, 8, 9, 10].map((at) => [`uploads/t${at}/main`, shell(50 + at)])),
  };
  expect(await questionsAbout(files)).toEqual([
    'missing-library header',
    'missing-library tool',
    'newer-standard modern',
    'damaged-download page',
  ]);
});

test("one student under two names, and a file of the staff's, are asked about", async () => {
  const names = ['alice', 'alice_2', 'Bob Lee', 'bob_lee', 'solution'];
  const files = Object.fromEntries(names.map((name, at) => [`uploads/${name}/main`, shell(51 + at)]));
  expect(await questionsAbout(files)).toEqual([
    'extra-entrant alice_2',
    'extra-entrant bob_lee',
    'extra-entrant solution',
  ]);
});

test('a team that the roster spells in two ways is asked about', async () => {
  const files = { 'roster.csv': 'team,id\nt1,s1\nt2,s2\nt3,s3\nT 01,s4\n' };
  expect(await questionsAbout(files, { roster: 'roster.csv' })).toEqual(['split-team T 01']);
});

test("an upload in the deadline's minute is asked about, unless the deadline gives its seconds", async () => {
  const files = {
    'log.csv': 'team,time,file\nt1,2024-05-08 23:59:20,t1\nt2,2024-05-08 10:00,t2\nt3,2024-05-08 10:00,t3\n',
  };
  expect(await questionsAbout(files, { uploads: 'log.csv', deadline: '2024-05-08 23:59' })).toEqual(['barely-late t1']);
  expect(await questionsAbout(files, { uploads: 'log.csv', deadline: '2024-05-08 23:59:00' })).toEqual([]);
});

test('an instance that outweighs the rest, and an empty one, are asked about', async () => {
  const files = {
    'problem/instances/2.in': '900\n',
    'problem/instances/3.in': '',
    ...Object.fromEntries([1, 2, 3].map((at) => [`uploads/t${at}/main`, shell(`$((n * 1${at} + 1))`)])),
  };
  expect(await questionsAbout(files, { formula: 'z' })).toEqual(['empty-instance', 'dominant-instance']);
});

test('a tie that gives everyone 0 is asked about', async () => {
  const files = Object.fromEntries(Object.keys(FAIR).map((path) => [path, shell(70)]));
  expect(await questionsAbout(files, { tie: 0 })).toEqual(['flat-points']);
  expect(await questionsAbout(files)).toEqual([]);
});

test("a group's number on a course site is not taken for the student with that id", async () => {
  const files = {
    'site/Red_12_assignsubmission_file/main': shell(50),
    'site/Blue_13_assignsubmission_file/main': shell(60),
    'roster.csv': 'team,id\nRed,13\nBlue,12\n',
  };
  expect(await questionsAbout(files, { roster: 'roster.csv', from: 'site' })).toEqual([]);
});

test('Python 2, code in a document and the folder of a section are asked about', async (context) => {
  needs(context, 'python3');
  const files = {
    'uploads/statement.py': 'print 55\n',
    'uploads/builtin.py': 'raw_input()\nprint(55)\n',
    'uploads/pasted/code.docx': 'PK',
    'uploads/loose.docx': 'PK',
    'uploads/assignment.docx': 'PK',
    'uploads/pdf/report.pdf': '%PDF',
    'uploads/Section A/ann/main.py': python(56),
    'uploads/Section A/bob/try.py': 'print(57)\n',
    'uploads/lab2/main.py': python(58),
    ...Object.fromEntries([4, 5, 6, 7].map((at) => [`uploads/t${at}/main`, shell(60 + at)])),
  };
  expect(await questionsAbout(files)).toEqual([
    'python-2 builtin,statement',
    'section-folder Section A',
    'file-left-out pasted',
    'skipped-file',
  ]);
});

test('a failure on the characters of a guessed encoding, and a chosen file that fails, are asked about', async (context) => {
  needs(context, 'python3');
  const files = {
    'uploads/latin.py': Buffer.from('input()\nprint(\xab55\xbb)\n', 'latin1'),
    'uploads/comment.py': Buffer.from('# caf\xe9\ninput()\nprint(1 / 0)\n', 'latin1'),
    'uploads/chosen/main.py': python(55),
    'uploads/chosen/other.py': python('"hello"'),
  };
  const exceptions = { chosen: { main: 'other.py' } };
  expect(await questionsAbout(files, { exceptions })).toEqual(['guessed-encoding latin', 'chosen-file-fails chosen']);
});

test('a late team that an exception lets set the best value is noted', async () => {
  const files = {
    'log.csv': 'team,time,file\nt1,2024-05-08 10:00,t1\nt2,2024-05-08 10:00,t2\nt3,2024-05-09 10:00,t3\n',
  };
  const options = { uploads: 'log.csv', deadline: '2024-05-08 23:59', exceptions: { t3: { late: 'allowed' } } };
  expect(await questionsAbout(files, { ...options, level: 'note' })).toContain('favour-moves-others t3');
});

test('a best value of 0 under a ratio, and a worst value far from the rest, are asked about', async () => {
  const least = { 'problem/assignment.yaml': 'checker: check\nprotocol: score-line\nobjective: min\ninvalid: -1\n' };
  const zero = { ...least, 'uploads/t1/main': shell(0), 'uploads/t2/main': shell(1), 'uploads/t3/main': shell(2) };
  expect(await questionsAbout(zero, { formula: 'z == best ? 100 : 100 * best / z' })).toEqual(['best-is-zero t2,t3']);
  expect(await questionsAbout({ ...least, 'uploads/t4/main': shell(654321) })).toEqual(['outlying-worst t4']);
});

test('an entry of ignore that takes a team as well as an instance is asked about', async () => {
  const files = { 'uploads/2/main': shell(55), 'problem/instances/2.in': '2\n' };
  expect(await questionsAbout(files, { ignore: ['2'] })).toEqual(['ambiguous-ignore']);
});

test("a remedy's line for ignore leaves out that instance, and nothing else", async () => {
  const files = { 'uploads/1/main': shell(55), 'problem/instances/2.in': '2\n', 'problem/instances/big/1.in': '1\n' };
  const [{ code, remedy }] = await findingsAbout(files);
  expect([code, remedy]).toEqual(['repeated-instance', expect.stringContaining('ignore: [big/1.in]')]);
  expect(await questionsAbout(files, { ignore: ['big/1.in'] })).toEqual([]);
});

test.each([
  [{ weights: { 'fianl-*': 2 } }, ['unused-weight']],
  [{ weights: { 1: 2 }, final: ['final-*'] }, ['unused-weight']],
  [{ weights: { 1: 0 }, final: ['final-*'] }, []],
  [{ weights: { 1: 2, 'final-1': 2 }, final: ['final-*'] }, []],
])('a weight that moves no grade is asked about: %j', async (options, asked) => {
  expect(await questionsAbout({ 'problem/instances/final-1.in': '2\n' }, options)).toEqual(asked);
});

test.each([
  ['2023-05-10 00:00', ['unused-extension t3']],
  ['2024-05-09 09:00', []],
])('a late team whose extension ends on %s raises %j', async (deadline, asked) => {
  const files = {
    'log.csv': 'team,time,file\nt1,2024-05-08 10:00,t1\nt2,2024-05-08 10:00,t2\nt3,2024-05-09 10:00,t3\n',
  };
  const options = { uploads: 'log.csv', deadline: '2024-05-08 23:00', exceptions: { t3: { deadline } } };
  expect(await questionsAbout(files, options)).toEqual(asked);
});

test('a folder of late uploads is not taken for a team, nor a silent module for its program', async (context) => {
  needs(context, 'python3');
  expect(await questionsAbout({ 'uploads/late/t4': shell(55) })).toEqual(['extra-entrant late']);
  const rows = ['t1,10:00,t1', 't2,10:00,t2', 't3,10:00,t3', 't3,11:00,graph.py'];
  const files = {
    'uploads/graph.py': 'def degree(node):\n    return len(node)\n',
    'log.csv': `team,time,file\n${rows.map((row) => row.replace(',', ',2024-05-08 ')).join('\n')}\n`,
  };
  expect(await questionsAbout(files, { uploads: 'log.csv' })).toEqual(['earlier-upload t3']);
});

test('a file that may be a better answer is asked about, beside a copy of the instance or an earlier answer', async () => {
  const answers = {
    'a/1.in': 'the input\n',
    'a/output_1.txt': '55\n',
    'b1/1.out': '51\n',
    'b2/1_v2.out': '56\n',
    'c1/1.out': '52\n',
    'c2.zip': 'PK cut short',
    'd/1.out': '53\n',
    'd/timings.txt': '1 s\n',
  };
  const rows = ['a', 'b1', 'b2', 'c1', 'c2.zip', 'd'].map((file, at) => `${file[0]},2024-05-08 1${at}:00,${file}\n`);
  const files = {
    ...Object.fromEntries(Object.entries(answers).map(([path, text]) => [`sent/${path}`, text])),
    'problem/instances/1.in': 'the input\n',
    'log.csv': `team,time,file\n${rows.join('')}`,
  };
  expect(await questionsAbout(files, { from: 'sent', uploads: 'log.csv', task: 'answers' })).toEqual(
    ['a', 'b', 'c'].map((team) => `answer-left-out ${team}`),
  );
});
