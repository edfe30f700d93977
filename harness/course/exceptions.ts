import * as z from 'zod';
import { english } from '../messages/english.ts';
import { isMessage, message, type Text } from '../messages/message.ts';

const PENALTY = /^(?:(?:100(?:\.0+)?|\d{1,2}(?:\.\d+)?) ?%|\d+(?:\.\d+)?(?: points?)?)$/;
const PENALTY_FAULT = { error: 'expected points or a share, such as 5 or 10%' };

/** What staff decided for one team. */
export const EXCEPTION = z.strictObject({
  deadline: z.string().optional(),
  'report-deadline': z.string().optional(),
  late: z.enum(['allowed']).optional(),
  penalty: z
    .union([z.number().min(0, PENALTY_FAULT), z.string().regex(PENALTY, PENALTY_FAULT)], PENALTY_FAULT)
    .optional(),
  /** Points of the grade, on top of the program's and the report's. They change no rank. */
  bonus: z.number({ error: 'expected points of the grade, such as 5' }).min(0).max(1_000_000).optional(),
  disqualified: z.boolean().optional(),
  upload: z.string().min(1).optional(),
  main: z.string().min(1).optional(),
  reason: z.string().optional(),
});

export type Exception = z.infer<typeof EXCEPTION>;

export const DEADLINE_KEYS = ['deadline', 'report-deadline'] as const;

/** Such as "late uploads allowed, penalty of 10% (illness)". Empty if it decides nothing and gives no reason. */
export function exceptionMessage(exception: Exception, outOf?: number): Text {
  const {
    deadline,
    'report-deadline': reportDeadline,
    late,
    penalty,
    bonus,
    disqualified,
    upload,
    main,
    reason,
  } = exception;
  const items = [
    disqualified && message('exception.disqualified'),
    deadline && message('exception.deadline', { deadline }),
    reportDeadline && message('exception.report-deadline', { deadline: reportDeadline }),
    late && message('exception.late-allowed'),
    penalty && penaltyMessage(String(penalty).replace(/ points?$/, ''), outOf),
    bonus && message('exception.bonus', { bonus }),
    upload && chosenUploadText(upload),
    main && message('exception.main', { main }),
  ].filter(isMessage);
  if (items.length === 0) return reason ?? '';
  const text = message('join.list', { items });
  return reason ? message('join.with-advice', { text, advice: reason }) : text;
}

function penaltyMessage(penalty: string, outOf: number | undefined): Text {
  if (penalty.endsWith('%')) return message('exception.penalty-share', { penalty });
  if (outOf === undefined) return message('exception.penalty-points', { penalty });
  return message('exception.penalty-out-of', { penalty, outOf });
}

export function describeException(exception: Exception): string {
  return english(exceptionMessage(exception));
}

/** The entry of tournament.yaml that gives a team one decision. */
export function exceptionLine(team: string, key: keyof Exception, value: string): string {
  return `exceptions: { ${yamlText(team)}: { ${key}: ${yamlText(value)} } }`;
}

/** Quoted wherever YAML might read it as anything but this text. */
export function yamlText(text: string): string {
  return /^(?!(?:true|false|null)$)\p{L}[\p{L}\p{N}_./-]*$/iu.test(text) ? text : JSON.stringify(text);
}

/** A server stores an upload as `upload-3`, and its pages call that upload 3. */
function chosenUploadText(upload: string): Text {
  const id = /^upload-(\d+)$/.exec(upload)?.[1];
  return id ? message('exception.numbered-upload', { id: Number(id) }) : message('exception.upload', { upload });
}
