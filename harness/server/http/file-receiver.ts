import type { FastifyRequest } from 'fastify';
import { message } from '../../messages/message.ts';
import { inert } from '../../support/inert-text.ts';
import { MIB } from '../../support/sizes.ts';
import { LIMITS } from '../shared/limits.ts';
import { Refusal } from './refusal.ts';

export interface ReceivedFile {
  readonly name: string;
  readonly content: Buffer;
  /** When its last byte came, so that holding a request open gains no time. */
  readonly receivedAt: Date;
}

const EXPECTED = message('refusal.one-file');
/** Room for the boundaries and a few small fields. */
const FORM_BYTES = 64 * 1024;
/** A file system allows 255 bytes, and a compiler adds to a name. */
const MOST_NAME_BYTES = 200;

/** Reads uploads into memory, a bounded number for each team. */
export class FileReceiver {
  private readonly inFlight = new Map<string | null, number>();

  async receive<T>(request: FastifyRequest, mostMiB: number, use: (file: ReceivedFile) => T | Promise<T>): Promise<T> {
    const { team } = request.me;
    const count = (change: number): void => void this.inFlight.set(team, (this.inFlight.get(team) ?? 0) + change);
    if ((this.inFlight.get(team) ?? 0) >= LIMITS.uploadsInFlightPerTeam)
      throw new Refusal(429, message('refusal.too-many-at-once'), 5);
    count(1);
    try {
      return await use(await readFile(request, mostMiB));
    } finally {
      count(-1);
    }
  }
}

async function readFile(request: FastifyRequest, mostMiB: number): Promise<ReceivedFile> {
  const tooLarge = new Refusal(413, message('refusal.too-large', { mib: mostMiB }));
  if (Number(request.headers['content-length']) > mostMiB * MIB + FORM_BYTES) throw tooLarge;
  if (!request.isMultipart()) throw new Refusal(400, EXPECTED);
  const files: Array<{ field: string; name: string; content: Buffer }> = [];
  try {
    for await (const part of request.files({
      limits: { fileSize: mostMiB * MIB, files: 1, fields: 8, fieldSize: 1024 },
    }))
      files.push({ field: part.fieldname, name: part.filename, content: await part.toBuffer() });
  } catch (error) {
    throw error instanceof request.server.multipartErrors.RequestFileTooLargeError
      ? tooLarge
      : new Refusal(400, EXPECTED);
  }
  const [file] = files;
  if (file?.field !== 'file') throw new Refusal(400, EXPECTED);
  // It would replace the team's last upload, and is never meant.
  if (file.content.length === 0) throw new Refusal(422, message('refusal.empty-file'));
  return { name: plainName(file.name), content: file.content, receivedAt: new Date() };
}

/** The last part of whatever path a client gave, short enough to be a file, with its extension kept. */
export function plainName(given: string | undefined): string {
  const last = (given ?? '').normalize('NFC').split(/[\\/]/).at(-1) ?? '';
  const letters = [...inert(last).replaceAll('\\', '_').trim()].slice(-MOST_NAME_BYTES);
  while (Buffer.byteLength(letters.join('')) > MOST_NAME_BYTES) letters.shift();
  return letters.every((letter) => letter === '.') ? 'upload' : letters.join('');
}
