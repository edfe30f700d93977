import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { readUploadLog } from './upload-log.ts';

function read(times, options = {}) {
  const log = `member,time,file\n${times.map((time) => `a,"${time}",a.cpp\n`).join('')}`;
  return readUploadLog(join(scratch({ 'log.csv': log }), 'log.csv'), options);
}

test.each([
  '2017-05-08 00:30',
  '2017/5/8 0:30:00',
  '2017/5/8 上午 12:30:00',
  '2017年5月8日 00:30',
  '106/05/08 00:30',
  '2017-05-07T16:30:00.000Z',
  '2017-05-08T00:30:00+08:00',
  '2017-05-07 12:30 -0400',
  '8 May 2017 00:30',
  'Monday, May 8, 2017 12:30 AM',
  'Mon May  8 00:30:00 2017',
  '08-May-17 00:30',
])('%s is half past midnight in Taipei', (time) => {
  expect(read([time], { timezone: 'Asia/Taipei' })[0].instant).toBe(Date.parse('2017-05-07T16:30Z'));
});

test('the moment of the deadline is on time and the next second is late', () => {
  const entries = read(['2017-05-08 01:00:00', '2017-05-08 01:00:01'], { deadline: '2017-05-08 01:00' });
  expect(entries.map(({ late }) => late)).toEqual([false, true]);
});

test('one clear date settles whether day or month comes first', () => {
  expect(read(['05/08/2017 00:30', '04/28/2017 10:00'])[0].instant).toBe(Date.parse('2017-05-08T00:30Z'));
  expect(read(['08.05.2017 00:30', '28.04.2017 10:00'])[0].instant).toBe(Date.parse('2017-05-08T00:30Z'));
});

test.each([
  [['05/08/2017 00:30'], {}, /line 2: .*day or the month first/],
  [['04/28/2017 00:30', '28/04/2017 00:30'], {}, /line 3: .*other way round/],
  [['2017-05-08'], {}, /line 2: .*not a date with a time/],
  [['2017-02-30 10:00'], {}, /not a date/],
  [['2017-05-07T16:30Z'], { deadline: '2017-05-08 01:00' }, /--timezone/],
  [['2017-05-07 16:30'], { timezone: 'Mars/Olympus' }, /not a time zone/],
  [['2017-05-07 16:30'], { deadline: 'tonight' }, /the deadline "tonight"/],
])('%j is refused, not guessed', (times, options, message) => {
  expect(() => read(times, options)).toThrow(message);
});
