import { contentHash } from '../support/hash.ts';

/** Adds a checksum of the other fields. It shows damage and casual edits; anyone could compute a new one. */
export function seal<T extends object>(value: T): T & { readonly checksum: string } {
  return { ...value, checksum: contentHash(JSON.stringify(value)) };
}

export function sealIsIntact({ checksum, ...value }: Record<string, unknown>): boolean {
  return checksum === contentHash(JSON.stringify(value));
}
