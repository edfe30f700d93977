import { english } from '../messages/english.ts';
import type { Text } from '../messages/message.ts';

/** How a tournament speaks to whoever started it. It prints nothing itself. */
export interface Listener {
  note(message: string): void;
  /** A message, where the staff's page may show it. */
  readonly warn: (text: Text) => void;
  /** Asks a question that a person must answer with yes. Absent where nobody is there to ask. */
  confirm?(question: string): Promise<boolean>;
  /** Says how a long search stands. It may be called often, since the listener drops what comes too soon. */
  noteProgress?(message: string): void;
  readonly progress?: Progress;
}

export const SILENT: Listener = { note: () => {}, warn: () => {} };

/** For the library, whose caller may ask for warnings and hears nothing else. */
export function warningsTo(warn?: (message: string) => void): Listener {
  return { ...SILENT, warn: (text) => warn?.(english(text)) };
}

interface Progress {
  /** From here on the directory holds the new revision, so `run --out` alone would finish it. */
  start(folder: string, toRun: number, reused: number): void;
  building(programs: number): void;
  finished(): void;
}
