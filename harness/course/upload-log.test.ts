import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { instantReader } from './lateness.ts';
import { readUploadLog } from './upload-log.ts';

const readLog = (log, options = {}) => readUploadLog(join(scratch({ log }), 'log'), { warn() {}, ...options });

async function read(times, options = {}) {
  const rows = await readLog(`member,time,file\n${times.map((time) => `a,"${time}",a.cpp\n`).join('')}`, options);
  return rows.map(({ receivedAt }) => receivedAt);
}

test.each([
  '2017-05-08 00:30',
  '2017/5/8 0:30:00',
  '2017/5/8 上午 12:30:00',
  '2017年5月8日 00:30',
  '106/05/08 00:30',
  '2017-05-07T16:30:00.000Z',
  '2017-05-08T00:30:00+08:00',
  '2017-05-08 00:30 GMT+8',
  '2017-05-07 12:30 -0400',
  '8 May 2017 00:30',
  'Monday, May 8, 2017 12:30 AM',
  'Mon May  8 00:30:00 2017',
  '08-May-17 00:30',
])('%s is half past midnight in Taipei', async (time) => {
  expect((await read([time])).map(instantReader('Asia/Taipei'))).toEqual([Date.parse('2017-05-07T16:30Z')]);
});

test.each([
  [['05/08/2017 00:30', '04/28/2017 10:00'], {}],
  [['08.05.2017 00:30', '28.04.2017 10:00'], {}],
  [['5/8/17 00:30', '4/28/17 10:00'], {}],
  [['17/05/08 00:30'], { dateOrder: 'ymd' }],
  [['17-May-08 00:30'], { dateOrder: 'ymd' }],
  [['08/05/17 00:30'], { dateOrder: 'dmy' }],
  [['08-May-17 00:30', '07-May-17 10:00'], {}],
  [['2017-05-08 00:30'], { dateOrder: 'mdy' }],
])('another row or the option decides the date order of %j', async (times, options) => {
  expect((await read(times, options))[0]).toBe('2017-05-08T00:30:00');
});

test.each([
  [['05/08/2017 00:30'], {}, /line 2: .*day or the month first/],
  [
    ['17/05/08 09:30'],
    {},
    /line 2: .*--date-order.*\n +date-order: ymd +# 2017-05-08\n +date-order: dmy +# 2008-05-17/,
  ],
  [['17-May-07 22:10', '17-May-08 09:30'], {}, /date-order: ymd +# 2017-05-07/],
  [['17/05/08 09:30'], { dateOrder: 'mdy' }, /not a date in the order mdy/],
  [['04/28/2017 00:30', '28/04/2017 00:30'], {}, /line 3: .*other way round/],
  [['2017-05-08'], {}, /line 2: .*not a date with a time/],
  [['2017-02-30 10:00'], {}, /not a date/],
  [['2017-02-03 25:00'], {}, /not a date/],
])('%j is refused, not guessed', async (times, options, message) => {
  await expect(read(times, options)).rejects.toThrow(message);
});

test("an empty team cell is filled from the same member's other rows, and from no one else's", async () => {
  const rows = ['A,001', ',001', ',002'].map((start) => `${start},2017-05-07 23:00,a.cpp\n`);
  const log = await readLog(`Group,Submitted by,Submitted,File\n${rows.join('')}`);
  expect(log.map(({ team }) => team)).toEqual(['A', 'A', null]);
});

test("a log's team is kept, and its other columns are named", async () => {
  const warnings: string[] = [];
  const log = 'team,member,date,time,file,verdict\nA,001,2017-05-07,23:00,a.cpp,AC\n';
  expect(await readLog(log, { warn: (text) => warnings.push(text) })).toEqual([
    { line: 2, member: '001', team: 'A', receivedAt: '2017-05-07T23:00:00', file: 'a.cpp' },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/columns not used: "verdict"$/)]);
});
