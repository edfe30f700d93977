// What a team's use of its quota means for its next upload. The page says beforehand what the server would refuse.
import { type Message, message } from '../../messages/message.ts';

export interface Usage {
  readonly uploads: number;
  readonly mostUploads: number;
  readonly mebibytes: number;
  readonly mostMebibytes: number;
}

const NEARLY_FULL = 0.8;
/** So that a small quota warns in time too. */
const FEW_UPLOADS = 3;

/** Files that the team has handed in before take no more room, so it can always go back to an earlier upload. */
export function quotaRefusal(usage: Usage, isStored = false): Message | undefined {
  const { uploads, mostUploads, mebibytes, mostMebibytes } = usage;
  if (uploads >= mostUploads) return message('quota.no-uploads-left', { most: mostUploads });
  return mebibytes >= mostMebibytes && !isStored ? message('quota.no-room-left', { most: mostMebibytes }) : undefined;
}

export function quotaWarnings(usage: Usage): Message[] {
  if (quotaRefusal(usage)) return [];
  const { uploads, mostUploads, mebibytes, mostMebibytes } = usage;
  const [left, room] = [mostUploads - uploads, Math.floor(10 * (mostMebibytes - mebibytes)) / 10];
  return [
    (uploads >= NEARLY_FULL * mostUploads || left <= FEW_UPLOADS) &&
      message('quota.few-uploads-left', { left, most: mostUploads }),
    mebibytes >= NEARLY_FULL * mostMebibytes &&
      message('quota.little-room-left', { left: room.toFixed(1), most: mostMebibytes }),
  ].filter((warning) => warning !== false);
}
