import crypto from 'node:crypto';

/** The first 128 bits of SHA-256, in hex: the name of a piece of content everywhere in the harness. */
export function contentHash(content: string | Uint8Array): string {
  // The one-shot form is twice as fast on short texts, but came only with Node 20.12.
  const hex = crypto.hash?.('sha256', content) ?? crypto.createHash('sha256').update(content).digest('hex');
  return hex.slice(0, 32);
}

export const HASH_PATTERN = /^[0-9a-f]{32}$/;
