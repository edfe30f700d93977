import { contentHash } from './hash.ts';

/** A team's name as part of a file's. No name can make it a path, or give it another team's. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[^\p{L}\p{N}_-]/gu, '_').replace(/(?<=^.{50}).+/u, '');
  return safe === name ? name : `${safe}-${contentHash(name).slice(0, 6)}`;
}
