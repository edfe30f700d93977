export const DATE_ORDERS = ['ymd', 'dmy', 'mdy'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a written time means, as ISO 8601, under each order of year, month and day in which it is a date at all. */
export type Readings = Partial<Record<DateOrder, string>>;

export const MOMENT_EXAMPLE = 'write it like 2017-05-08 01:00';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = new RegExp(
  [
    /(?:^|[\sT,日])(?<chineseHalf>上午|下午|凌晨|早上|晚上)?\s*/,
    /(?<hour>\d{1,2})[:时時点點](?<minute>\d{2})(?:[:分](?<second>\d{2})(?:[.,](?<fraction>\d+))?秒?|分)?\s*/,
    /(?<englishHalf>[ap]\.?m\.?)?\s*(?<utc>z|utc|gmt)?\s*/,
    /(?:(?<sign>[+-])(?<offsetHours>\d{1,2}):?(?<offsetMinutes>\d{2})?)?(?:\s+(?<year>\d{4}))?$/,
  ]
    .map(({ source }) => source)
    .join(''),
  'i',
);
const LONGEST = 100;

/** Reads ISO 8601 and the ways that spreadsheets in English and Chinese show a date with a time. */
export function readingsOf(written: string, given?: DateOrder): Readings {
  const text = written.normalize('NFKC').trim();
  const time = text.length > LONGEST ? null : TIME.exec(text);
  const clock = time?.groups && clockOf(time.groups);
  if (!time || !clock) return {};
  const dates = datesOf(`${text.slice(0, time.index)} ${time.groups?.year ?? ''}`, given);
  const readings: Readings = {};
  for (const order of DATE_ORDERS) {
    const date = dates[order];
    if (date && !Number.isNaN(Date.parse(`${date}T${clock}`))) readings[order] = `${date}T${clock}`;
  }
  return readings;
}

/** The time as ISO 8601, unless it is none or could be two. */
export function soleReading(written: string): string | undefined {
  const [reading, second] = new Set(Object.values(readingsOf(written)));
  return second === undefined ? reading : undefined;
}

function clockOf(parts: Partial<Record<string, string>>): string | undefined {
  const { minute, second = '00', fraction = '', utc, sign, offsetHours = '', offsetMinutes = '00' } = parts;
  const half = parts.chineseHalf ?? parts.englishHalf;
  const written = Number(parts.hour);
  if (half !== undefined && written > 12) return undefined;
  const hour = half === undefined ? written : (written % 12) + (/^p|下午|晚上/i.test(half) ? 12 : 0);
  const milliseconds = fraction.slice(0, 3).padEnd(3, '0');
  const offset = sign ? `${sign}${twoDigits(offsetHours)}:${offsetMinutes}` : utc ? 'Z' : '';
  return `${twoDigits(hour)}:${minute}:${second}${milliseconds === '000' ? '' : `.${milliseconds}`}${offset}`;
}

function datesOf(text: string, given: DateOrder | undefined): Readings {
  const numbers = text.match(/\d+/g) ?? [];
  const [first, second, third] = numbers.map(Number);
  const inAnyOrder = (date: string | undefined): Readings => ({ ymd: date, dmy: date, mdy: date });
  const month = MONTHS.findIndex((name) => new RegExp(`(?<![a-z])${name}`, 'i').test(text)) + 1;
  if (month > 0 && numbers.length === 2) {
    const isYearFirst = first > 31 || (given === 'ymd' && second <= 31 && /^\s*\d/.test(text));
    return inAnyOrder(isYearFirst ? isoDate(first, month, second) : isoDate(second, month, first));
  }
  if (month > 0 || numbers.length !== 3) return {};
  if (first > 99 || text.includes('年')) return inAnyOrder(isoDate(first, second, third));
  return {
    ymd: numbers[0]?.length === 2 ? isoDate(first, second, third) : undefined,
    dmy: isoDate(third, second, first),
    mdy: isoDate(third, first, second),
  };
}

function isoDate(writtenYear: number, month: number, day: number): string | undefined {
  // Three digits are a year of the Republic of China: 106 is 2017.
  const year = writtenYear + (writtenYear < 100 ? 2000 : writtenYear < 1000 ? 1911 : 0);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year < 10_000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

function twoDigits(value: number | string): string {
  return String(value).padStart(2, '0');
}
