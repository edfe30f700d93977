import { contentHash } from '../support/hash.ts';

/** A fact as one line, ending in a checksum of the rest. It shows damage and casual edits; it is no signature. */
export function sealedLine(fact: object): string {
  const json = JSON.stringify(fact);
  return `${json.slice(0, -1)},"checksum":"${contentHash(json)}"}\n`;
}

export interface Unsealed {
  readonly fields: Record<string, unknown>;
  /** Whether the fields no longer match their checksum. */
  readonly altered: boolean;
}

/** Undefined for text that is not a JSON object. */
export function unseal(text: string): Unsealed | undefined {
  try {
    const parsed: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (typeof parsed !== 'object' || parsed === null) return undefined;
    const { checksum, ...fields } = parsed as Record<string, unknown>;
    return { fields, altered: checksum !== contentHash(JSON.stringify(fields)) };
  } catch {
    return undefined;
  }
}
