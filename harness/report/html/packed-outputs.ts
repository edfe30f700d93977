import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import { InputError } from '../../support/errors.ts';
import { inertLines } from '../../support/inert-text.ts';
import { pack } from './packed.ts';
import type { Packed } from './page-data.ts';
import { withoutMiddle } from './shared-texts.ts';

const LONGEST = 8000;
const MOST_PACKED_BYTES = 2_000_000;
const MOST_READ_BYTES = 100_000_000;

export interface PackedOutputs {
  readonly outputs: readonly Packed[];
  /** By the output's hash. */
  readonly positions: ReadonlyMap<string, number>;
}

/** The start and end of each distinct output, until the page is full. Failed runs go first: they are what is asked about. */
export function packOutputs(folder: string, results: readonly Result[], most: number): PackedOutputs {
  const failedFirst = results.toSorted((a, b) => Number(a.value !== null) - Number(b.value !== null));
  const outputs: Packed[] = [];
  const positions = new Map<string, number>();
  let [packedBytes, readBytes] = [0, 0];
  for (const hash of new Set(failedFirst.flatMap(({ plan }) => plan ?? []))) {
    if (outputs.length >= most || packedBytes >= MOST_PACKED_BYTES || readBytes >= MOST_READ_BYTES) break;
    try {
      const output = readBlob(folder, 'plans', hash);
      const packed = pack(inertLines(withoutMiddle(output.toString(), LONGEST)));
      positions.set(hash, outputs.push(packed) - 1);
      packedBytes += packed.length;
      readBytes += output.length;
    } catch (error) {
      // Scores come from the values, so a lost file costs only its text.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { outputs, positions };
}
