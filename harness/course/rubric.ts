import * as z from 'zod';
import { foldName } from '../support/fold-name.ts';

const CRITERION = z.strictObject({
  name: z.string().trim().min(1).max(100),
  points: z.number().positive().max(1_000_000),
  /** What earns the points, for markers and students. */
  description: z.string().max(2000).optional(),
});

export type Criterion = z.infer<typeof CRITERION>;

export const RUBRIC = z
  .array(CRITERION)
  .max(50, { abort: true })
  .superRefine((criteria, context) => {
    const names = criteria.map(({ name }) => foldName(name));
    const taken = names.findIndex((name, at) => names.indexOf(name) < at);
    if (taken >= 0)
      context.addIssue({ code: 'custom', path: [taken, 'name'], message: 'Invalid: another criterion has this name' });
  });

export interface RubricSettings {
  readonly rubric: readonly Criterion[];
  readonly reportPoints: number;
}

/** Without a rubric, the report is marked as one criterion of this name. */
export const WHOLE_REPORT = 'report';

export function criteriaOf({ rubric, reportPoints }: RubricSettings): readonly Criterion[] {
  return rubric.length > 0 || reportPoints === 0 ? rubric : [{ name: WHOLE_REPORT, points: reportPoints }];
}

/** By folded name. */
export function pointsByCriterion(settings: RubricSettings): Record<string, number> {
  return Object.fromEntries(criteriaOf(settings).map(({ name, points }) => [foldName(name), points]));
}
