import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readWorkbook, { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { cli, scratch } from '../../../testing/cli.ts';
import { exampleRun, PLANS } from '../../../testing/example-run.ts';

const TEAMS = { 第一組: [PLANS.profit37, PLANS.profit37], '=1+1': [PLANS.empty, PLANS.overDemand], absent: null };
const roster = [
  { id: '007', name: '範例甲', team: '第一組' },
  { id: 'B02', name: '範例乙', team: '第一組' },
  { id: 'B03', name: '', team: '=1+1' },
  { id: 'B04', name: '', team: 'absent' },
];
const MARKS = 'student,report\n007,22.5\nB03,0\nB04,10\n';

function rowsOf(csv: string): string[][] {
  return parse(csv, { bom: true });
}

describe('the gradebook', () => {
  test('has a row per student, shows the scaling, and leaves a missing mark blank and flagged', async () => {
    const cwd = scratch({ 'marks.csv': MARKS });
    const folder = await exampleRun(TEAMS, { roster });
    const { stderr } = await cli(['report', folder, '--marks', 'marks.csv', '--out', 'grades.xlsx'], { cwd });
    expect(await readSheet(join(cwd, 'grades.xlsx'))).toEqual([
      ['student id', 'name', 'team', 'raw / 6', 'program / 75', 'report / 25', 'total / 100', 'flags'],
      ['007', '範例甲', '第一組', 6, 75, 22.5, 97.5, null],
      ['B02', '範例乙', '第一組', 6, 75, null, null, 'report mark missing'],
      ['B03', null, '=1+1', 1.5, 18.75, 0, 18.75, null],
      ['B04', null, 'absent', 0, 0, 10, 10, 'no upload'],
    ]);
    expect(stderr).toContain('1 student has no report mark, and so no total: B02');
  });

  test('on 25 instances has no scaling, and can be filled in and read back as the marks', async () => {
    const folder = await exampleRun({ 第一組: Array(25).fill(PLANS.empty) }, { roster: roster.slice(0, 1) });
    const blank = (await cli(['report', folder, '--gradebook'])).stdout;
    const cwd = scratch({ 'marks.csv': blank.replace(',75,,', ',75,20,') });
    expect(rowsOf((await cli(['report', folder, '--marks', 'marks.csv'], { cwd })).stdout)).toEqual([
      ['student id', 'name', 'team', 'program / 75', 'report / 25', 'total / 100', 'flags'],
      ['="007"', '範例甲', '第一組', '75', '20', '95', ''],
    ]);
  });

  test('as a workbook can be read back as the roster and the marks', async () => {
    const cwd = scratch({ 'marks.csv': MARKS });
    const folder = await exampleRun(TEAMS, { roster });
    await cli(['report', folder, '--marks', 'marks.csv', '--out', 'a.xlsx'], { cwd });
    await cli(['report', folder, '--roster', 'a.xlsx', '--marks', 'a.xlsx', '--out', 'b.xlsx'], { cwd });
    expect(await readSheet(join(cwd, 'b.xlsx'))).toEqual(await readSheet(join(cwd, 'a.xlsx')));
  });

  test('gives no 0 to a team that the run does not know, and warns of what moves the scores', async () => {
    const cwd = scratch({ 'roster.csv': 'team,member\nALPHA,a\nbetta,b\n' });
    const folder = await exampleRun({ alpha: [PLANS.empty], beta: [PLANS.empty] });
    const { stdout, stderr } = await cli(['report', folder, '--roster', 'roster.csv', '--tie', '1'], { cwd });
    expect(rowsOf(stdout).slice(1)).toEqual([
      ['a', '', 'ALPHA', '1', '25', '', '', 'TRIAL rules; report mark missing'],
      ['b', '', 'betta', '', '', '', '', 'team not in this run; TRIAL rules; report mark missing'],
    ]);
    expect(stderr).toContain("graded with --tie 1, but the run's standings used --tie 3");
    expect(stderr).toContain('team "betta" is not in this run, so its program score is blank; did you mean "beta"?');
    expect(stderr).toContain('not on the roster, but their profits count in z0 and z1: beta');
  });

  test.each([{ verdict: 'judge-error' } as const, null])('is refused while any run is %j', async (unjudged) => {
    const folder = await exampleRun({ ...TEAMS, unrostered: [PLANS.empty, unjudged] }, { roster });
    const refusal = await cli(['report', folder, '--gradebook', '--format', 'xlsx']);
    expect(refusal).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('scores are provisional') });
    expect(existsSync(join(folder, 'gradebook.xlsx'))).toBe(false);
    await cli(['report', folder, '--format', 'xlsx']);
    const sheets = (await readWorkbook(join(folder, 'report.xlsx'))).filter(({ sheet }) => sheet !== 'Notes');
    expect(sheets.map(({ data }) => data.slice(1).every((row) => row.includes('PROVISIONAL')))).toEqual(
      Array(4).fill(true),
    );
  });

  test('is refused once a profit was edited', async () => {
    const results = join(await exampleRun(TEAMS, { roster }), 'results.jsonl');
    writeFileSync(results, readFileSync(results, 'utf8').replace('"value":"0', '"value":"99'));
    const refusal = await cli(['report', join(results, '..'), '--gradebook']);
    expect(refusal).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining('line 3: altered') });
  });
});

test("a course site's gradebook is given back with the total, or without marks the program's points", async () => {
  const exported =
    'Student,ID,SIS User ID,Midterm (9)\r\n  Points Possible,,,100\r\n"A, B",1,007,\r\nC D,2,B02,\r\nE F,3,B04,\r\n';
  const cwd = scratch({ 'marks.csv': MARKS, 'export.csv': exported });
  const fill = [
    'report',
    await exampleRun(TEAMS, { roster }),
    '--fill',
    'export.csv',
    '--column',
    'Midterm',
    '--out',
    'import.csv',
  ];
  const filled = () => rowsOf(readFileSync(join(cwd, 'import.csv'), 'utf8')).map((row) => row[3]);
  const { stderr } = await cli([...fill, '--marks', 'marks.csv'], { cwd });
  expect(filled()).toEqual(['Midterm (9)', '100', '97.5', '', '10']);
  expect(stderr).toContain('absent: no upload');
  expect((await cli(fill, { cwd })).stderr).toContain('out of 100 there, but these grades are out of 75');
  expect(filled()).toEqual(['Midterm (9)', '100', '75', '75', '0']);
});

test("one command writes every team's page, and a student's id finds one", async () => {
  const folder = await exampleRun(TEAMS, { roster });
  await cli(['report', folder, '--feedback']);
  const read = (name) => readFileSync(join(folder, 'feedback', name), 'utf8');
  const recipients = rowsOf(read('recipients.csv')).slice(1);
  expect(readdirSync(join(folder, 'feedback'))).toHaveLength(4);
  expect(recipients.map((row) => read(row[4]).includes('第一組'))).toEqual([true, true, false, false]);
  expect((await cli(['report', folder, '--team', 'b02', '--out', '-'])).stdout.trim()).toBe(
    read(recipients[1][4]).trim(),
  );
});

test('the standings print as CSV or Markdown', async () => {
  const folder = await exampleRun(TEAMS);
  expect(rowsOf((await cli(['report', folder, '--format', 'csv'])).stdout)).toEqual([
    ['rank', 'team', 'total', 'out of', 'scaled to 75', 'wins', 'failures'],
    ['1', '第一組', '6', '6', '75', '2', ''],
    ['2', "'=1+1", '1.5', '6', '18.75', '0', '1 infeasible'],
    ['3', 'absent', '0', '6', '0', '0', 'no upload'],
  ]);
  expect((await cli(['report', folder, '--format', 'md'])).stdout).toContain('| 2 | =1+1 | 1.50 | 6 | 18.75 | 0 |');
});

test("a team's name cannot take its feedback page out of the run directory", async () => {
  const folder = await exampleRun({ '../../x': [PLANS.empty] });
  await cli(['report', folder, '--team', '../../x']);
  expect(readdirSync(folder)).toContainEqual(expect.stringMatching(/^feedback-_{6}x-\w{6}\.html$/));
});

test.each([
  ['--format csv --out a.xlsx', 'does not match the name'],
  ['--out a.pdf', '".pdf" is not one of'],
  ['--team absent --format csv', '--team makes an html page'],
  ['--team B99', 'there is no team "B99"'],
  ['--feedback --out all.html', 'writes a folder'],
  ['--fill marks.csv', '--fill and --column need each other'],
  ['--fill marks.csv --column report --out a.xlsx', 'keeps the format'],
  ['--gradebook', 'it was run without a roster'],
  ['--roster roster.csv --marks marks.csv', 'marks.csv: line 3: the student "B03" is not on the roster'],
  ['--roster roster.csv --out roster.csv', 'will not write over it'],
])('report %s is refused', async (flags, reason) => {
  const cwd = scratch({ 'roster.csv': 'team,member\n第一組,007\n', 'marks.csv': MARKS });
  const refusal = await cli(['report', await exampleRun({ 第一組: TEAMS.第一組 }), ...flags.split(' ')], { cwd });
  expect(refusal).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('a trial of other rules is marked, and replaces none of the real files', async () => {
  const folder = await exampleRun(TEAMS, { roster });
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const trial = (...flags) => cli(['report', folder, '--formula', '3 * z / best', ...flags]);
  await cli(['report', folder]);
  // The word is also in every page's script.
  const isMarked = (text) => text.replace(/<script.*?<\/script>/gs, '').includes('TRIAL');
  const real = read('report.html');
  await Promise.all([trial(), trial('--team', 'absent'), trial('--gradebook', '--format', 'xlsx')]);
  expect([read('report.html') === real, isMarked(real)]).toEqual([true, false]);
  for (const name of ['trial-report.html', 'trial-feedback-absent.html']) expect(isMarked(read(name))).toBe(true);
  expect(['gradebook.xlsx', 'trial-gradebook.xlsx'].map((name) => existsSync(join(folder, name)))).toEqual([
    false,
    true,
  ]);
  expect(rowsOf((await trial('--format', 'csv')).stdout)[1].at(-1)).toBe('TRIAL');
});

test('the flags and the standings give the true cause of a zero', async () => {
  const teams = { 第一組: [PLANS.profit37, PLANS.empty], '=1+1': [PLANS.loss20, PLANS.profit37] };
  const folder = await exampleRun(teams, { roster, settings: { exceptions: { '=1+1': { disqualified: true } } } });
  const { stdout } = await cli(['report', folder, '--gradebook', '--formula', 'z > 0 ? 3 : -3']);
  expect(rowsOf(stdout)[1].at(-1)).toContain('its points on 1 instance are cancelled by points below 0 on 1');
  expect((await cli(['score', folder])).stdout).toMatch(/^(?!.*negative).*│ disqualified/s);
});

test("a roster that gives a team's name to another team's people is refused", async () => {
  const cwd = scratch({ 'roster.csv': 'team,member\nabsent,007\nabsent,B02\n第一組,B04\n' });
  const refusal = await cli(['report', await exampleRun(TEAMS, { roster }), '--roster', 'roster.csv'], { cwd });
  expect(refusal).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('team "absent" played as B04') });
});
