import { join } from 'node:path';
import { emailOf } from '../../course/student.ts';
import { lockFolder } from '../../store/lock.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Me } from '../shared/api.ts';
import { isStaff } from '../shared/roles.ts';
import { type ClassList, holderOf, peopleOf } from './people.ts';
import { ACCOUNTS_FOLDER, hashOfToken, keyOf, newToken, readTokens, writeTokens } from './tokens.ts';

export interface IssuedAccount extends Me {
  /** Null if the roster has none. */
  readonly email: string | null;
  readonly token: string;
}

interface IssueOptions {
  /** The ids of those who get a new token in place of theirs. */
  readonly reset?: readonly string[];
  readonly onlyStudents?: boolean;
  /** Only hashes are kept, so this gets the tokens first. If it throws, nothing has changed. */
  readonly handOver?: (accounts: readonly IssuedAccount[]) => Promise<void>;
}

/** Gives a token to everyone who has none. */
export async function issueTokens(
  folder: string,
  list: ClassList,
  { reset = [], onlyStudents = false, handOver }: IssueOptions = {},
): Promise<IssuedAccount[]> {
  const people = peopleOf(list);
  requireDistinctIds(people);
  const revoked = new Set(reset.map((id) => keyOf(holderOf(personToReset(id, people)))));
  const emails = new Map(list.roster.map((student) => [student.id, emailOf(student)]));

  const unlock = await lockFolder(join(folder, ACCOUNTS_FOLDER));
  try {
    const kept = readTokens(folder).filter((stored) => !revoked.has(keyOf(stored)));
    const holders = new Set(kept.map(keyOf));
    const issued = people
      .filter((person) => !holders.has(keyOf(holderOf(person))) && !(onlyStudents && isStaff(person)))
      .map((person) => ({ ...person, email: emails.get(person.id) ?? null, token: newToken() }));
    if (issued.length === 0) return [];
    await handOver?.(issued);
    const issuedAt = new Date().toISOString();
    const added = issued.map((account) => ({ ...holderOf(account), hash: hashOfToken(account.token), issuedAt }));
    writeTokens(folder, [...kept, ...added]);
    return issued;
  } finally {
    unlock();
  }
}

/** Gives one person a new token, in place of any that they had. */
export async function issueToken(folder: string, person: Me): Promise<string> {
  const unlock = await lockFolder(join(folder, ACCOUNTS_FOLDER));
  try {
    const [holder, token] = [holderOf(person), newToken()];
    const kept = readTokens(folder).filter((stored) => keyOf(stored) !== keyOf(holder));
    writeTokens(folder, [...kept, { ...holder, hash: hashOfToken(token), issuedAt: new Date().toISOString() }]);
    return token;
  } finally {
    unlock();
  }
}

/** The log and `--reset` name a person by id alone. */
function requireDistinctIds(people: readonly Me[]): void {
  const staffIds = new Set(people.filter(isStaff).map(({ id }) => foldName(id)));
  const clash = people.find((person) => !isStaff(person) && staffIds.has(foldName(person.id)));
  if (clash)
    throw new InputError(`the roster has a student with the id "${clash.id}", which is the name of a staff account`);
}

function personToReset(id: string, people: readonly Me[]): Me {
  const person = people.find((each) => foldName(each.id) === foldName(id));
  if (person) return person;
  const ids = people.map((each) => each.id);
  throw new InputError(`--reset: "${id}" is not on the roster${didYouMean(id, ids)}`);
}
