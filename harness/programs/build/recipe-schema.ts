import * as z from 'zod';
import { MESSAGE } from '../../messages/schema.ts';

/** A `Recipe` as a run directory stores it. */
export const RECIPE = z.object({
  language: z.string(),
  build: z.array(z.array(z.string()).readonly()).readonly(),
  run: z.array(z.string()).readonly(),
  startIn: z.enum(['program', 'scratch']),
  main: z.string(),
  sources: z.array(z.string()).readonly(),
  rejection: z.string().nullable(),
  rejectionReason: MESSAGE.optional(),
});
