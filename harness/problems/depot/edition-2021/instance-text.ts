import { type Instance, RANGES } from '../instance.ts';
import { type InstanceFormat, parseInFormat } from '../instance-text.ts';

export const RANGES_2021 = { ...RANGES, centreCost: [1, 10_000_000] } as const;

export const FORMAT_2021: InstanceFormat = {
  header: 'n m c s',
  centreCost: RANGES_2021.centreCost,
  otherHeader: { count: 3, hint: '"n m c" begins an instance of 2017: use --problem depot' },
};

/** The eight lines of 2017, with the sourcing as a fourth number on the first. */
export function parseInstance2021(text: string | Uint8Array): Instance {
  return parseInFormat(text, FORMAT_2021);
}
