import { join } from 'node:path';
import { emailOf, type Student, teamNameOf } from '../../course/student.ts';
import { lockFolder } from '../../store/lock.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { didYouMean } from '../../support/suggest.ts';
import { ACCOUNTS_FOLDER, hashOfToken, newToken, readTokens, STAFF, writeTokens } from './tokens.ts';

export interface IssuedAccount {
  readonly id: string;
  readonly name: string;
  /** Null if the roster has none. */
  readonly email: string | null;
  /** Null for staff. */
  readonly team: string | null;
  readonly token: string;
}

/**
 * Gives a token to everyone who has none, and a new one to the ids in `reset`. Only hashes are kept, so `handOver`
 * gets the tokens first: if it throws, nothing has changed.
 */
export async function issueTokens(
  folder: string,
  roster: readonly Student[],
  reset: readonly string[],
  handOver: (accounts: readonly IssuedAccount[]) => Promise<void> = async () => {},
): Promise<IssuedAccount[]> {
  const ids = [...roster.map(({ id }) => id), STAFF];
  if (roster.some(({ id }) => foldName(id) === STAFF))
    throw new InputError(`the roster has a student with the id "${STAFF}", which is the name of the staff's account`);
  const unknown = reset.find((asked) => !ids.some((id) => foldName(id) === foldName(asked)));
  if (unknown !== undefined)
    throw new InputError(`--reset: "${unknown}" is not on the roster${didYouMean(unknown, ids)}`);

  const unlock = await lockFolder(join(folder, ACCOUNTS_FOLDER));
  try {
    const revoked = new Set(reset.map(foldName));
    const kept = readTokens(folder).filter(({ id }) => !revoked.has(foldName(id ?? STAFF)));
    const holders = new Set(kept.map(({ id }) => foldName(id ?? STAFF)));
    const students = roster.map((student) => ({ ...student, email: emailOf(student), team: teamNameOf(student) }));
    const issued = [...students, { id: STAFF, name: '', email: null, team: null }]
      .filter(({ id }) => !holders.has(foldName(id)))
      .map(({ id, name, email, team }) => ({ id, name, email, team, token: newToken() }));
    if (issued.length === 0) return [];
    await handOver(issued);
    const issuedAt = new Date().toISOString();
    const added = issued.map(({ id, team, token }) => ({
      id: team === null ? null : id,
      hash: hashOfToken(token),
      issuedAt,
    }));
    writeTokens(folder, [...kept, ...added]);
    return issued;
  } finally {
    unlock();
  }
}
