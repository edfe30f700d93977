import { contentHash } from '../../support/hash.ts';
import type { ProblemFacts } from '../problem.ts';

/** The checker's version is in the fingerprint: raise it when a verdict changes, and stored plans are checked again. */
export function depotFacts(strict: boolean, name = 'depot'): ProblemFacts {
  return {
    name,
    fingerprint: contentHash(JSON.stringify([name, 1, strict])),
    objective: 'max',
    valueName: 'profit',
    lossScoresZero: true,
  };
}

export function depotSize(centres: number, stores: number): string {
  return `${centres} × ${stores}`;
}
