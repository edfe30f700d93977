import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { writeDurably } from '../../store/durable.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';

/** It has a lock of its own, so that `accounts` can write while the server holds the run directory's. */
export const ACCOUNTS_FOLDER = 'accounts';

/** A null `id` is the account `staff`. Named staff are marked, so that no roster can name its way in. */
const HOLDER = z.object({ id: z.string().nullable(), staff: z.literal(true).optional() });
const TOKENS = z.array(HOLDER.extend({ hash: z.string(), issuedAt: z.string() }));

export type Holder = z.infer<typeof HOLDER>;
export type StoredToken = z.infer<typeof TOKENS>[number];

/** Equal for two tokens of one account. */
export function keyOf({ id, staff }: Holder): string {
  return id === null ? 'shared' : `${staff ? 'staff' : 'student'} ${foldName(id)}`;
}

/** Hex, so that no spreadsheet takes it for a formula and no shell for a flag; the prefix keeps it from being a number. */
export function newToken(): string {
  return `dj${randomBytes(20).toString('hex')}`;
}

/** 160 random bits cannot be guessed, so a slow hash would add nothing. */
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function readTokens(folder: string): StoredToken[] {
  const path = tokensPath(folder);
  if (!existsSync(path)) return [];
  const text = atPath(path, () => readFileSync(path, 'utf8'));
  try {
    return TOKENS.parse(JSON.parse(text));
  } catch {
    throw new InputError(
      `${path}: damaged; restore it from a copy, or delete it and issue new tokens with \`accounts\``,
    );
  }
}

export function writeTokens(folder: string, tokens: readonly StoredToken[]): void {
  writeDurably(tokensPath(folder), `${JSON.stringify(tokens, null, 2)}\n`);
}

/** Finds a token's owner in the file as it is now, so that a new or revoked one takes effect at once. */
export class TokenFinder {
  private readonly folder: string;
  private version: string | undefined;
  private byHash = new Map<string, StoredToken>();

  constructor(folder: string) {
    this.folder = folder;
  }

  find(token: string): StoredToken | undefined {
    const file = statSync(tokensPath(this.folder), { throwIfNoEntry: false });
    const version = `${file?.ino} ${file?.ctimeMs} ${file?.size}`;
    if (version !== this.version) {
      this.byHash = new Map(readTokens(this.folder).map((stored) => [stored.hash, stored]));
      this.version = version;
    }
    return this.byHash.get(hashOfToken(token));
  }
}

function tokensPath(folder: string): string {
  return join(folder, ACCOUNTS_FOLDER, 'tokens.json');
}
