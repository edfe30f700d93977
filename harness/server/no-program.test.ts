import { expect, test } from 'vitest';
import { readState } from '../store/state.ts';
import { openClass, pdfOf, selling } from '../testing/class-server.ts';
import { cli } from '../testing/cli.ts';
import { zipOf } from '../testing/tournament.ts';

const PICTURE = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

test("a zipped report or a picture does not replace the team's program, but a damaged archive does", async () => {
  const { a1, a2, out } = await openClass();
  const { id } = await a1.score(selling(3));
  const counted = () => readState(out).teams[0].submission.id;
  await a2.score(await zipOf({ 'report.pdf': pdfOf(1) }), 'report.zip');
  await a2.score(PICTURE, 'screenshot.png');
  expect([counted(), (await a1.get('standings')).standings[0].total]).toEqual([id, 6]);
  const damaged = await a2.score('PK\x03\x04 cut short', 'main.zip');
  expect(counted()).toBe(damaged.id);
});

test('`run` finds the program behind uploads that the server had not yet unpacked', async () => {
  const { classroom, close, out } = await openClass();
  for (const [at, content] of [Buffer.from(selling(3)), PICTURE].entries()) {
    await classroom.tournament.addSubmission({
      ...{ source: 'server', origin: `upload-${at + 1}`, receivedAt: `2024-01-0${at + 1}T00:00:00Z`, sequence: at },
      ...{ uploader: { label: 'a1', ids: ['a1'], name: null, team: 'alpha' }, markedLate: false },
      ...{ files: [{ path: ['main', 'screenshot.png'][at], content }], unused: [], fault: null, notes: [] },
    });
  }
  await close();
  const { standings, unfinished } = JSON.parse((await cli(['run', '--out', out, '--json'])).stdout);
  expect([standings[0].team, standings[0].total, unfinished]).toEqual(['alpha', 6, 0]);
});
