import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { english } from '../../messages/english.ts';
import { openClass, pdfOf, selling } from '../../testing/class-server.ts';
import { EXAMPLE, exampleVariant, scratch } from '../../testing/cli.ts';

const fetchPath = (caller, path) => caller.ask('GET', path.replace(/^\/?api\//, ''));
const namesIn = ({ bytes }) => Object.keys(unzipSync(bytes)).sort();
const PATIENT = { timeout: 30_000, interval: 100 };

async function tryOut(caller, content) {
  const form = new FormData();
  form.set('file', new Blob([content]), 'main');
  expect((await caller.ask('POST', 'trial', form)).status).toBe(202);
  await vi.waitFor(async () => expect((await caller.get('trial')).trial.status).toBe('done'), PATIENT);
  return (await caller.get('trial')).trial;
}

test('the built-in problem has a statement in each language, its samples, and its rule in words', async () => {
  const { a1, nobody, classroom } = await openClass();
  const task = await a1.get('assignment');
  expect(task).toMatchObject({ name: 'depot', starter: null, nextUploadAt: null, samples: [{ name: 'open' }] });
  expect(task.statement).toMatch(/Where to build.*<math.*<img src="api\//s);
  expect((await a1.get('assignment?lang=zh-TW')).statement).toContain('物流中心');
  const asked = await a1.ask('GET', 'assignment', undefined, { 'accept-language': 'ja,zh-Hant;q=0.9,en;q=0.8' });
  expect(asked.body.statementLanguage).toBe('zh-TW');
  expect(classroom.warnings.newestFirst().filter(({ message }) => message.includes('statements'))).toEqual([]);
  expect(task.scoring.map(english).join(' ')).toMatch(/2 instances, of which 1 is a sample.*gets 3 points.*out of 6\./);

  const sample = await fetchPath(a1, task.samples[0].url);
  expect(sample.text).toBe(EXAMPLE);
  expect(sample.headers.get('content-disposition')).toContain('"open.txt"');
  expect(namesIn(await fetchPath(a1, task.samplesZip))).toEqual(['samples/open.txt']);
  expect((await fetchPath(a1, task.samples[0].url.replace('open', 'secret'))).status).toBe(404);
  expect((await nobody.ask('GET', 'assignment')).status).toBe(401);
  const { languages } = await a1.get('assignment/languages');
  expect(languages.find(({ name }) => name === 'JavaScript').version).toContain(process.version);
});

test("a course's handouts follow their files, and outlast them", async () => {
  const course = scratch({
    'task.md': '# First\n\n![a map](<my map.png>) ![lost](lost.png)',
    'my map.png': 'a picture',
    'task.pdf': pdfOf(1),
    'kit/main.cpp': 'int main() {}',
    'kit/lib/io.h': '',
    'kit/.env': 'private',
  });
  const statement = { en: join(course, 'task.md'), 'zh-TW': join(course, 'task.pdf') };
  const first = await openClass({ statement, starter: join(course, 'kit') });
  const task = await first.a1.get('assignment');
  const [, picture] = /src="(.*?)"/.exec(task.statement);
  expect((await fetchPath(first.a1, picture)).text).toBe('a picture');
  expect(namesIn(await fetchPath(first.a1, task.starter))).toEqual(['kit/lib/io.h', 'kit/main.cpp']);
  const pdf = await fetchPath(first.a1, (await first.a1.get('assignment?lang=zh-TW')).statementPdf);
  expect([pdf.headers.get('content-type'), pdf.text]).toEqual(['application/pdf', pdfOf(1)]);
  expect(JSON.stringify(first.classroom.warnings.newestFirst())).toContain('the picture lost.png is not shown');

  writeFileSync(statement.en, '# Second\n\n![a map](<my map.png>)');
  await vi.waitFor(async () => expect((await first.a1.get('assignment')).statement).toContain('Second'), PATIENT);

  rmSync(course, { recursive: true });
  const { a1 } = await first.again({ statement: undefined, starter: undefined });
  expect((await a1.get('assignment')).statement).toContain('Second');
  expect((await fetchPath(a1, picture)).text).toBe('a picture');
  expect(namesIn(await fetchPath(a1, task.starter))).toHaveLength(2);
});

test.each([
  [{ statement: 'missing.md' }, /missing.md: no such file/],
  [{ statement: 'empty.md' }, /empty.md: the statement is empty/],
  [{ statement: 'task.docx' }, /task.docx: a statement is Markdown or a PDF/],
  [{ starter: 'kit' }, /the starter holds the secret instance secret/],
  [{ starter: 'windows-kit' }, /the starter holds the secret instance secret/],
])('the server does not start with %j', async (given, cause) => {
  const course = scratch({
    'empty.md': '',
    'task.docx': 'PK',
    'kit/big.txt': exampleVariant(1),
    'windows-kit/big.txt': `\uFEFF${exampleVariant(1).replaceAll('\n', '\r\n')}`,
  });
  const options = Object.fromEntries(Object.entries(given).map(([key, path]) => [key, join(course, path)]));
  await expect(openClass(options)).rejects.toThrow(cause);
});

test('a starter may not hold a secret answer, but may hold the instances that teams answer with files', async () => {
  const course = scratch({
    'batch/assignment.yaml': 'checker: tokens\n',
    'answers/assignment.yaml': 'checker: tokens\ntask: answers\n',
    'cases/open.in': '1\n',
    'cases/open.ans': 'one\n',
    'cases/secret.in': '2\n',
    'cases/secret.ans': 'two\n',
    'leak/expected.txt': 'two\r\n',
    'kit/expected.txt': 'one\n',
    'kit/secret.in': '2\n',
  });
  const serving = (problem, starter) =>
    openClass({ problem: join(course, problem), instances: join(course, 'cases'), starter: join(course, starter) });
  await expect(serving('batch', 'leak')).rejects.toThrow(/the starter holds the answer to secret/);
  await expect(serving('batch', 'kit')).rejects.toThrow(/the starter holds the secret instance secret/);
  expect((await (await serving('answers', 'kit')).a1.get('assignment')).starterFile).toBe('kit.zip');
});

test('a statement that is refused is not stored, so the next start works', async () => {
  const { again, cwd } = await openClass();
  await expect(again({ statement: join(cwd, 'missing.md') })).rejects.toThrow(/missing.md: no such file/);
  const { a1 } = await again();
  expect((await a1.get('assignment')).statement).toContain('Where to build');
});

test('a trial is judged on the samples alone, stores nothing, and leaves the counted upload and the interval', async () => {
  const { a1, a2, out } = await openClass({ interval: 600 });
  await a1.score(selling(3));
  const { nextUploadAt } = await a1.get('assignment');
  expect(Date.parse(nextUploadAt) - Date.now()).toBeGreaterThan(500_000);
  const stored = () => ['plans', 'sources'].map((folder) => readdirSync(join(out, folder)));
  const before = stored();

  const trial = await tryOut(a1, selling(2, 'echo looking >&2'));
  expect(trial.runs).toMatchObject([{ instance: 'open', verdict: 'ok', value: 22 }]);
  expect(await a1.get('trial/evidence?instance=open')).toMatchObject({ stderr: 'looking\n', drawn: true });
  expect((await a1.ask('GET', 'trial/input?instance=secret')).status).toBe(403);
  expect(await a2.get('trial')).toEqual({ trial: null });
  expect((await a1.get('team')).submissions).toMatchObject([{ id: 1, counts: true, total: 6 }]);
  expect((await a1.get('assignment')).nextUploadAt).toBe(nextUploadAt);
  expect(stored()).toEqual(before);
});

test("a team sees its rank and its people's names, and opens its own report but no other's", async () => {
  const roster = 'team,member,name\nalpha,a1,Example One\nalpha,a2,\nbeta,b1,Example Three\n';
  const { a1, a2, b1, again } = await openClass({}, { 'roster.csv': roster });
  await Promise.all([a1.score(selling(2)), b1.score(selling(3))]);
  const { url } = (await a1.report(pdfOf(2))).body;
  expect(await a2.get('team')).toMatchObject({
    members: ['Example One', 'a2'],
    standing: { rank: 2, teams: 2 },
    submissions: [{ member: 'a1', memberName: 'Example One' }],
    reports: [{ memberName: 'Example One', url }],
  });
  expect((await fetchPath(a2, url)).text).toBe(pdfOf(2));
  expect((await fetchPath(b1, url)).status).toBe(404);
  expect((await (await again({ leaderboard: 'hidden' })).a1.get('team')).standing).toBeNull();
});
