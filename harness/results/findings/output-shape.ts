import type { State } from '../../store/state.ts';
import { outputOf, storedText } from './stored-files.ts';
import type { Cell, Column } from './subject.ts';

/** What can be told of an output without knowing the problem. */
export interface OutputShape {
  readonly start: string;
  readonly words: number;
  readonly hasDigits: boolean;
  /** Equal for the same words in any order and spacing. */
  readonly content: number;
  /** Equal for the same cycle of words, from any start and in either direction. */
  readonly cycle: number;
}

/** A fault of the checker shows on any instance, so outputs are read on only a few. */
const MOST_INSTANCES_READ = 3;

export function fewOf<T>(items: readonly T[]): T[] {
  const step = Math.ceil(items.length / MOST_INSTANCES_READ);
  return items.filter((_, at) => at % step === 0);
}

export function shapeOf(state: State, { at }: Column, { row }: Cell): OutputShape | undefined {
  const text = storedText(state, 'plans', outputOf(state.teams[row].results[at]))?.trim();
  if (text === undefined) return undefined;
  const words = text === '' ? [] : text.split(/\s+/);
  const hashes = words.map(hashOf);
  const content = hashes.reduce((sum, hash) => (sum + hash) | 0, 0);
  const cycle = hashes.reduce((sum, hash, at) => (sum + Math.imul(hash, hashes[(at + 1) % hashes.length])) | 0, 0);
  return { start: text.slice(0, 200), words: words.length, hasDigits: /\d/.test(text), content, cycle };
}

/** FNV-1a, with 7, 07 and 7.0 as one word. */
function hashOf(word: string): number {
  const plain = Number.isNaN(Number(word)) ? word : String(Number(word));
  let hash = 0x811c9dc5;
  for (let at = 0; at < plain.length; at++) hash = Math.imul(hash ^ plain.charCodeAt(at), 0x01000193);
  // Without this, one-digit words would sum as their digits do.
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
}
