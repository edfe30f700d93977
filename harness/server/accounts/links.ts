import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { atPath } from '../../support/errors.ts';
import { writeAtomically } from '../../support/write-file.ts';
import { ACCOUNTS_FOLDER } from './tokens.ts';

/** The token is in the fragment, which a browser sends to no server, so no proxy can log it. */
export function signInLink(address: string, token: string): string {
  return `${address.replace(/\/*$/, '/')}#token=${token}`;
}

/** `listening` is where the server last listened; `public` is what staff last gave to `accounts --url`. */
type AddressKind = 'listening' | 'public';

export function rememberAddress(folder: string, kind: AddressKind, address: string): void {
  const path = addressPath(folder, kind);
  atPath(path, () => mkdirSync(dirname(path), { recursive: true }));
  writeAtomically(path, address);
}

export function rememberedAddress(folder: string): string | undefined {
  const path = [addressPath(folder, 'public'), addressPath(folder, 'listening')].find(existsSync);
  return path && atPath(path, () => readFileSync(path, 'utf8').trim());
}

function addressPath(folder: string, kind: AddressKind): string {
  return join(folder, ACCOUNTS_FOLDER, `${kind}-address.txt`);
}
