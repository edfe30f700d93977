import type * as z from 'zod';

type Issue = z.core.$ZodIssue;

/** Zod says only "invalid input" of a union or a map's key. This gives the faults within, where it is clear which apply. */
export function innermostIssues(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => {
    const inner = innerIssuesOf(issue)?.map((one) => ({ ...one, path: [...issue.path, ...one.path] }));
    return inner ? innermostIssues(inner) : issue;
  });
}

function innerIssuesOf(issue: Issue): readonly Issue[] | undefined {
  if (issue.code === 'invalid_key') return issue.issues.slice(0, 1);
  if (issue.code !== 'invalid_union') return undefined;
  const isOtherType = ({ code, path }: Issue): boolean => code === 'invalid_type' && path.length === 0;
  const fitting = issue.errors.filter((faults) => !faults.some(isOtherType));
  return fitting.length === 1 ? fitting[0] : undefined;
}
