import type { Zone } from 'luxon';
import {
  findColumn,
  type Row,
  readTable,
  requiredCell,
  rowError,
  type Table,
  withColumns,
} from '../input/table-file.ts';
import { InputError } from '../support/errors.ts';
import { MEMBER_COLUMN, TEAM_COLUMN } from './columns.ts';
import { type DateOrder, parseMoment, type WrittenMoment, zoneNamed } from './moment.ts';

export interface LoggedUpload {
  readonly line: number;
  readonly member: string;
  /** As the log writes it. */
  readonly time: string;
  readonly instant: number;
  readonly late: boolean;
  readonly file: string;
}

export interface LogOptions {
  readonly deadline?: string;
  /** The zone of times that name none. */
  readonly timezone?: string;
  readonly encoding?: string;
}

const UPLOADER_COLUMN = [...MEMBER_COLUMN, ...TEAM_COLUMN];
const TIME_COLUMN = [
  'time',
  'upload time',
  'uploaded at',
  'submit time',
  'submitted at',
  'timestamp',
  'datetime',
  'date',
  '時間',
  '上傳時間',
  '繳交時間',
];
const FILE_COLUMN = ['file', 'file name', 'path', '檔案', '檔名'];
const EXAMPLE = 'write it like 2017-05-08 01:00';

/** Reads who uploaded which file when. An upload at the very moment of the deadline is on time. */
export function readUploadLog(path: string, options: LogOptions): LoggedUpload[] {
  const table = readTable(path, withColumns(UPLOADER_COLUMN, TIME_COLUMN, FILE_COLUMN), options.encoding);
  const [member, time, file] = [UPLOADER_COLUMN, TIME_COLUMN, FILE_COLUMN].map((names) => findColumn(table, names));
  const date = findColumn(table, ['date', '日期']);
  const timeOf = (row: Row): string =>
    (date >= 0 && date !== time ? `${row.cells[date]} ` : '') + requiredCell(table, row, time);
  const moments = table.rows.map((row) => {
    const moment = parseMoment(timeOf(row));
    if (!moment) throw rowError(table, row, `"${timeOf(row)}" is not a date with a time; ${EXAMPLE}`);
    return moment;
  });
  const deadline = options.deadline === undefined ? undefined : parseDeadline(options.deadline);
  const zone = sharedZone(path, deadline ? [...moments, deadline] : moments, options.timezone);
  const order = dateOrder(table, moments, timeOf);
  const instantOf = ({ readings, zone: own = zone }: WrittenMoment): number => {
    const { clock } = readings.find((reading) => reading.order === order) ?? readings[0];
    return clock.setZone(own, { keepLocalTime: true }).toMillis();
  };
  const due = deadline ? instantOf(deadline) : Number.POSITIVE_INFINITY;
  return table.rows.map((row, index) => {
    const instant = instantOf(moments[index]);
    return {
      ...{ line: row.line, member: requiredCell(table, row, member), file: requiredCell(table, row, file) },
      ...{ time: timeOf(row), instant, late: instant > due },
    };
  });
}

function isAmbiguous({ readings }: WrittenMoment): boolean {
  return readings.length > 1 && !readings[0].clock.equals(readings[1].clock);
}

function parseDeadline(text: string): WrittenMoment {
  const deadline = parseMoment(text);
  if (!deadline) throw new InputError(`the deadline "${text}" is not a date with a time; ${EXAMPLE}`);
  if (isAmbiguous(deadline))
    throw new InputError(`the deadline "${text}" could have the day or the month first; ${EXAMPLE}`);
  return deadline;
}

/** Times that all lack a zone are compared as written. This machine's zone is never assumed. */
function sharedZone(path: string, moments: readonly WrittenMoment[], name: string | undefined): Zone | undefined {
  const zone = zoneNamed(name ?? 'UTC');
  if (!zone) throw new InputError(`"${name}" is not a time zone; write it like Asia/Taipei or +08:00`);
  if (name === undefined && new Set(moments.map((moment) => moment.zone === undefined)).size > 1) {
    throw new InputError(
      `${path}: some of its times and the deadline name a time zone and some do not; add --timezone, such as Asia/Taipei`,
    );
  }
  return zone;
}

/** A date such as 13/05/2017 settles how the file writes all of them. */
function dateOrder(table: Table, moments: readonly WrittenMoment[], timeOf: (row: Row) => string): DateOrder {
  const proven = moments.map(({ readings }) => (readings.length === 1 ? readings[0].order : 'unambiguous'));
  const order = proven.find((candidate) => candidate !== 'unambiguous');
  const unclear = order
    ? proven.findIndex((other) => other !== 'unambiguous' && other !== order)
    : moments.findIndex(isAmbiguous);
  if (unclear < 0) return order ?? 'unambiguous';
  const row = table.rows[unclear];
  const cause = order
    ? 'has day and month the other way round from the dates above it'
    : 'could have the day or the month first';
  throw rowError(table, row, `"${timeOf(row)}" ${cause}; ${EXAMPLE}`);
}
