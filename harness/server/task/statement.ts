import { statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { decodeText } from '../../input/decode.ts';
import { readLimited } from '../../input/read-file.ts';
import type { Files } from '../../store/handouts.ts';
import { atPath, causeOf, InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { recentlyMade } from '../../support/recently-made.ts';
import { MIB } from '../../support/sizes.ts';
import { picturesIn, renderMarkdown } from './markdown.ts';

/** A picture or a PDF, which a browser shows. */
interface Attachment {
  readonly url: string;
  readonly type: string;
  readonly content: Buffer;
}

export interface Statement {
  /** For a PDF, a link to it. */
  readonly html: string;
  readonly pdf: string | null;
  readonly attachments: readonly Attachment[];
}

export const ATTACHMENTS_ROUTE = '/api/assignment/files';

/** The statement's own name among its files. The others are its pictures, each under the hash of its written path. */
const MAIN = 'statement';
const PICTURE_TYPES: Readonly<Record<string, string>> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.svg': 'image/svg+xml',
};
const OTHER_FORMATS = /\.(docx?|odt|rtf|pages|tex|html?|zip)$/i;
const MOST_MARKDOWN_BYTES = 512 * 1024;
const MOST_PICTURES_MIB = 64;

const recentlyRendered = recentlyMade<string>(8);

/** Reads a statement and the pictures that it shows. No other file beside it is ever handed out. */
export function readStatement(path: string, warn: (message: string) => void): Files {
  const content = readLimited(path, 'statement');
  const files = new Map([[MAIN, content]]);
  if (isPdf(content)) return files;
  if (content.length === 0) throw new InputError(`${path}: the statement is empty`);
  if (/\.pdf$/i.test(path)) throw new InputError(`${path}: this is not a PDF; export the statement again`);
  if (OTHER_FORMATS.test(path)) throw new InputError(`${path}: a statement is Markdown or a PDF; export it as one`);
  if (content.length > MOST_MARKDOWN_BYTES) {
    throw new InputError(`${path}: larger than ${MOST_MARKDOWN_BYTES / 1024} KiB; keep its pictures as separate files`);
  }
  let pictureBytes = 0;
  for (const written of picturesIn(decodeText(content, path))) {
    try {
      if (/^[a-z]{2,}:|^\/\//i.test(written)) throw new InputError('save it as a file beside the statement');
      if (typeOf(written) === undefined) throw new InputError('use PNG, JPEG, GIF, WebP or SVG');
      const picture = resolve(dirname(path), decodeURIComponent(written).replaceAll('\\', '/'));
      pictureBytes += atPath(picture, () => statSync(picture)).size;
      if (pictureBytes > MOST_PICTURES_MIB * MIB)
        throw new InputError(`the pictures take over ${MOST_PICTURES_MIB} MiB`);
      files.set(contentHash(written), readLimited(picture, 'picture'));
    } catch (error) {
      warn(`the picture ${written.slice(0, 100)} is not shown: ${causeOf(error)}`);
    }
  }
  return files;
}

export function statementOf(path: string, files: Files, warn: (message: string) => void): Statement {
  const main = files.get(MAIN) ?? Buffer.alloc(0);
  if (isPdf(main)) {
    const pdf = attachmentOf(path, 'application/pdf', main);
    return { html: `<p><a href="${pdf.url.slice(1)}">PDF</a></p>`, pdf: pdf.url, attachments: [pdf] };
  }
  const source = decodeText(main, path);
  const pictures = new Map<string, Attachment>();
  for (const written of picturesIn(source)) {
    const content = files.get(contentHash(written));
    if (content) pictures.set(written, attachmentOf(written, typeOf(written) ?? '', content));
  }
  const attachments = [...pictures.values()];
  // Addresses in a page are relative, so that a proxy may serve it under any path.
  const pictureUrl = (written: string): string | undefined => pictures.get(written)?.url.slice(1);
  const key = contentHash(JSON.stringify([path, source, attachments.map(({ url }) => url)]));
  return { html: recentlyRendered(key, () => renderMarkdown(source, { pictureUrl, warn })), pdf: null, attachments };
}

function attachmentOf(path: string, type: string, content: Buffer): Attachment {
  return {
    url: `${ATTACHMENTS_ROUTE}/${contentHash(content)}/${basename(path).replace(/[^\w.-]/g, '_')}`,
    type,
    content,
  };
}

function typeOf(picture: string): string | undefined {
  return PICTURE_TYPES[extname(picture).toLowerCase()];
}

function isPdf(content: Buffer): boolean {
  return content.subarray(0, 5).toString() === '%PDF-';
}
