import * as z from 'zod';

const PENALTY = /^(?:(?:100(?:\.0+)?|\d{1,2}(?:\.\d+)?) ?%|\d+(?:\.\d+)?(?: points?)?)$/;
const PENALTY_FAULT = { error: 'expected points or a share, such as 5 or 10%' };

/** What staff decided for one team. */
export const EXCEPTION = z.strictObject({
  deadline: z.string().optional(),
  late: z.enum(['allowed']).optional(),
  penalty: z
    .union([z.number().min(0, PENALTY_FAULT), z.string().regex(PENALTY, PENALTY_FAULT)], PENALTY_FAULT)
    .optional(),
  disqualified: z.boolean().optional(),
  upload: z.string().min(1).optional(),
  main: z.string().min(1).optional(),
  reason: z.string().optional(),
});

export type Exception = z.infer<typeof EXCEPTION>;

/** Such as "late uploads allowed, penalty of 10% (illness)". */
export function describeException({ deadline, late, penalty, disqualified, upload, main, reason }: Exception): string {
  const decisions = [
    disqualified && 'disqualified',
    deadline && `deadline of ${deadline}`,
    late && 'late uploads allowed',
    penalty && `penalty of ${penalty}${/\d$/.test(String(penalty)) ? ' points' : ''}`,
    upload && `the upload ${upload} chosen`,
    main && `${main} chosen as the main file`,
  ].filter(Boolean);
  if (decisions.length === 0) return reason ?? '';
  return decisions.join(', ') + (reason ? ` (${reason})` : '');
}

/** The entry of tournament.yaml that gives a team one decision. */
export function exceptionLine(team: string, key: keyof Exception, value: string): string {
  return `exceptions: { ${yamlText(team)}: { ${key}: ${yamlText(value)} } }`;
}

/** Quoted wherever YAML might read it as anything but this text. */
export function yamlText(text: string): string {
  return /^(?!(?:true|false|null)$)\p{L}[\p{L}\p{N}_./-]*$/iu.test(text) ? text : JSON.stringify(text);
}
