import { DateTime, FixedOffsetZone, IANAZone, type Zone } from 'luxon';

/** A date and time as written, before it is known which zone it is in or whether its day or month comes first. */
export interface WrittenMoment {
  /** One reading, or two when day and month could change places. */
  readonly readings: ReadonlyArray<{ readonly order: DateOrder; readonly clock: DateTime }>;
  /** The zone written with it, if any. */
  readonly zone: Zone | undefined;
}

export type DateOrder = 'unambiguous' | 'day-first' | 'month-first';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME =
  /(?:^|[\sT,日])(上午|下午|凌晨|早上|晚上)?\s*(\d{1,2})[:時点點](\d{2})(?:[:分](\d{2})(?:[.,](\d+))?秒?|分)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-]\d{1,2}):?(\d{2})?)?(?:\s+(\d{4}))?$/i;

/** Understands `Asia/Taipei`, `UTC` and `+08:00`. */
export function zoneNamed(name: string): Zone | undefined {
  return (
    FixedOffsetZone.parseSpecifier(name.replace(/^(?=[+-])/, 'UTC')) ??
    (IANAZone.isValidZone(name) ? IANAZone.create(name) : undefined)
  );
}

/** Reads ISO 8601 and the ways that spreadsheets in English and Chinese show a date with a time. */
export function parseMoment(written: string): WrittenMoment | undefined {
  const text = written.normalize('NFKC').trim();
  const time = TIME.exec(text);
  if (!time) return undefined;
  const [
    ,
    chineseHalf,
    hours,
    minute,
    second = '0',
    fraction = '0',
    englishHalf,
    utc,
    offsetHours,
    offsetMinutes = '00',
    year = '',
  ] = time;
  const half = chineseHalf ?? englishHalf;
  if (half !== undefined && Number(hours) > 12) return undefined;
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (/^p|下午|晚上/i.test(half) ? 12 : 0);
  const clock = {
    hour,
    minute: Number(minute),
    second: Number(second),
    millisecond: Math.floor(Number(`0.${fraction}`) * 1000 + 1e-6),
  };
  const readings = dateReadings(`${text.slice(0, time.index)} ${year}`)
    .map(({ order, ...date }) => ({ order, clock: DateTime.fromObject({ ...date, ...clock }, { zone: 'utc' }) }))
    .filter((reading) => reading.clock.isValid);
  const zone = offsetHours ? zoneNamed(`${offsetHours}:${offsetMinutes}`) : utc ? zoneNamed('UTC') : undefined;
  return readings.length > 0 ? { readings, zone } : undefined;
}

interface DateReading {
  readonly order: DateOrder;
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

function dateReadings(text: string): DateReading[] {
  const numbers = text.match(/\d+/g) ?? [];
  const [first, second, third] = numbers.map(Number);
  const fullYear = (year: number): number => (year < 100 ? 2000 + year : year);
  const month = MONTHS.findIndex((name) => new RegExp(`(?<![a-z])${name}`, 'i').test(text)) + 1;
  if (month > 0 && numbers.length === 2) {
    const [year, day] = first > 31 ? [first, second] : [fullYear(second), first];
    return [{ order: 'unambiguous', year, month, day }];
  }
  if (month > 0 || numbers.length !== 3) return [];
  // Three digits are a year of the Republic of China: 106 is 2017.
  if (first > 99)
    return [{ order: 'unambiguous', year: first < 1000 ? first + 1911 : first, month: second, day: third }];
  return [
    { order: 'day-first', year: fullYear(third), month: second, day: first },
    { order: 'month-first', year: fullYear(third), month: first, day: second },
  ];
}
