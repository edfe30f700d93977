import { createHash } from 'node:crypto';

/** The first 128 bits of SHA-256, in hex: the name of a piece of content everywhere in the harness. */
export function contentHash(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

export const HASH_PATTERN = /^[0-9a-f]{32}$/;
