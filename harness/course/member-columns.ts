import { columnsNamed, foldTitle, type Row } from '../input/table.ts';
import { FAMILY_NAME_COLUMN, GIVEN_NAME_COLUMN, MEMBER_COLUMN, NAME_COLUMN } from './columns.ts';

/** The columns that describe one student of a row. A row per team has several: leader, member 2, partner. */
export interface MemberColumns {
  /** The best first. */
  readonly ids: number[];
  /** Whether a cell lists several students, as under `members`. */
  isList: boolean;
  name?: number;
  givenName?: number;
  familyName?: number;
}

type Kind = 'id' | 'name' | 'givenName' | 'familyName';

interface ColumnMeaning {
  /** Columns with the same text here describe the same student. */
  readonly member: string;
  readonly kind: Kind;
  readonly rank: number;
  readonly isList: boolean;
}

const KINDS: ReadonlyArray<readonly [Kind, readonly string[]]> = [
  ['id', MEMBER_COLUMN.map(foldTitle)],
  ['name', NAME_COLUMN.map(foldTitle)],
  ['givenName', GIVEN_NAME_COLUMN.map(foldTitle)],
  ['familyName', FAMILY_NAME_COLUMN.map(foldTitle)],
];
/** A student with such a role is not the one whom the row's plain columns describe. */
const OWN_ROLE =
  /(?:team|group)?(?:co|vice)?(?:leader|lead|captain)|representative|partner|teammate|collaborator|[負负][責责]人|リーダー|팀장|副?[組组隊队][長长]|[隊队]友|[夥伙]伴/;
const MEMBER = /^(?:(?:team|group|other)?(?:member|student)|[組组隊队成][員员]|[學学]生|メンバー|팀원)/;
/** What may follow a role: a plural, but not the start of "SID", "surname" or "student id", or a possessive. */
const ENDING = /^(?<plural>s(?!id|is|ur|tudent))?(?:['’]s|的)?/;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
const NUMBER = new RegExp(
  `\\d+(?:st(?!udent)|nd|rd|th)?|第?[一二三四五六]位?|^(?:${ORDINALS.join('|')})(?!name)|(?<=member|student|partner|[員员])[a-f]$`,
);

/** The students that each row under this header describes, in order. */
export function findMemberColumns(header: Row): MemberColumns[] {
  const columns = header.cells.flatMap((title, column) => {
    const meaning = meaningOf(foldTitle(title));
    return meaning ? [{ ...meaning, column, title: foldTitle(title) }] : [];
  });
  const members = new Map<string, MemberColumns>();
  const ranks = new Map(columns.map(({ column, rank }) => [column, rank]));
  const repeats = new Map<string, number>();
  for (const { member: role, kind, isList, column, title } of columns) {
    // A title that comes again, as under one merged header, is the next student's.
    repeats.set(title, (repeats.get(title) ?? 0) + 1);
    const key = `${role} ${repeats.get(title)}`;
    const member = members.get(key) ?? { ids: [], isList };
    members.set(key, member);
    if (kind === 'id') member.ids.push(column);
    else member[kind] ??= column;
  }
  for (const { ids } of members.values()) ids.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  return [...members.values()].filter(({ ids }) => ids.length > 0);
}

/** Where a table with one student a row has the name. */
export function nameColumnsOf(header: Row): Pick<MemberColumns, 'name' | 'givenName' | 'familyName'> {
  const [name, givenName, familyName] = [NAME_COLUMN, GIVEN_NAME_COLUMN, FAMILY_NAME_COLUMN].map((names) =>
    columnsNamed(header, names).at(0),
  );
  return { name, givenName, familyName };
}

/** Whether a column is about a person: an id, a name, a leader. */
export function isAboutPeople(title: string): boolean {
  return meaningOf(foldTitle(title)) !== undefined;
}

/** A title is an optional role, an optional number, and what is said about that student: "Member 2 name". */
function meaningOf(written: string): ColumnMeaning | undefined {
  // The role may also come last: "Student ID (member 2)".
  const title = written
    .replace(/optional|required|ifany|選填|必填/, '')
    .replace(/^(.*id|[學学][號号]|name|姓名)((?:member|[組组隊队成][員员]).?)$/, '$2$1');
  const [number = ''] = NUMBER.exec(title) ?? [];
  // Canvas numbers its assignments: "Login (51234)".
  if (/\d{3}/.test(number)) return undefined;
  const [role = ''] = OWN_ROLE.exec(title) ?? [];
  const bare = title.replace(NUMBER, '').replace(OWN_ROLE, '');
  const plain = kindOf(bare);
  if (plain) return { ...plain, member: role + number, isList: false };
  if (role === '' && !MEMBER.test(bare)) return undefined;
  const ended = bare.replace(MEMBER, '');
  const rest = ended.replace(ENDING, '');
  const isList = ENDING.exec(ended)?.groups?.plural !== undefined || rest === 'ids';
  // After "leader id", a bare "leader" is the name.
  const attribute =
    rest === '' ? { kind: 'id' as const, rank: MEMBER_COLUMN.length } : kindOf(rest.replace(/^ids$/, 'id'));
  return attribute && { ...attribute, member: role + number + (isList ? ' list' : ''), isList };
}

function kindOf(title: string): { kind: Kind; rank: number } | undefined {
  const [kind, names] = KINDS.find(([, known]) => known.includes(title)) ?? [];
  return kind && names && { kind, rank: names.indexOf(title) };
}
