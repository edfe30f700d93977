import { foldName } from '../../support/fold-name.ts';

/** Equal for "Team 01", "team_1" and "TEAM1", but not for "1-11" and "11-1". */
export function looseName(name: string): string {
  const parts = foldName(name).match(/\p{N}+|[^\p{N}]+/gu) ?? [];
  const plain = parts.map((part) =>
    /^\d/.test(part) ? `#${part.replace(/^0+(?=\d)/, '')}` : part.replace(/[\s._-]/g, ''),
  );
  return plain.join('');
}
