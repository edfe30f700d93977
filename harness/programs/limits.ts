import type { Limited } from '../messages/locales/en.ts';
import { type Message, message } from '../messages/message.ts';
import { MIB } from '../support/sizes.ts';

/** Each is counted for one upload, and only for what is used, so that no team can spend another's. */
export const LIMITS = {
  sources: 200,
  sourcesAndHeaders: 5000,
  sourceBytes: 8 * MIB,
  allSourceBytes: 32 * MIB,
  dataFiles: 2000,
  dataBytes: 64 * MIB,
  /** Of all the files in one upload of answers. */
  answerBytes: 256 * MIB,
  archives: 20,
  archiveDepth: 4,
  archiveEntries: 200_000,
  /** Of archives that must be held in memory: those within others, and all but zips. */
  archiveBytes: 256 * MIB,
  /** Of 7z and rar, whose unused files cannot be passed without unpacking them. */
  solidBytes: 512 * MIB,
  unpackSeconds: 120,
} as const;

export function tooLarge(bytes: number, what: Limited): Message {
  return message('file.too-large', { mib: bytes / MIB, what });
}
