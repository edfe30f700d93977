import { posix } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { causeOf, InputError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';

const MOST_UNPACKED_MIB = 32;

/** An xlsx file: a zip of XML parts. */
export class Workbook {
  readonly path: string;
  readonly parts: Record<string, Uint8Array>;
  readonly #main: string;

  constructor(path: string, bytes: Buffer) {
    this.path = path;
    this.parts = unpack(path, bytes);
    const main = this.#links('').find(({ type }) => type === 'officeDocument')?.part;
    if (main === undefined || !/workbook[^/]*\.xml$/.test(main)) {
      throw new InputError(`${path}: this is an archive, but no xlsx workbook; save the sheet as .xlsx or "CSV UTF-8"`);
    }
    this.#main = main;
  }

  /** The sheets that a person sees, in order. */
  sheets(): Array<{ name: string; part: string }> {
    const links = this.#links(this.#main).filter(({ type }) => type === 'worksheet');
    return descend(this.xml(this.#main), 'sheets', 'sheet').flatMap(({ attributes }) => {
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const part = links.find((link) => link.id === id)?.part;
      return part !== undefined && (attributes.state ?? 'visible') === 'visible' ? { name: attributes.name, part } : [];
    });
  }

  countsDaysFrom1904(): boolean {
    return /^(1|true)$/.test(descend(this.xml(this.#main), 'workbookPr')[0]?.attributes.date1904 ?? '');
  }

  /** The elements at this path in a part that all sheets share. */
  shared(type: 'sharedStrings' | 'styles', ...names: string[]): XmlElement[] {
    const link = this.#links(this.#main).find((other) => other.type === type && other.part in this.parts);
    return link ? descend(this.xml(link.part), ...names) : [];
  }

  text(part: string): string {
    if (!Object.hasOwn(this.parts, part)) throw damaged(this.path, `${part} is missing`);
    return new TextDecoder().decode(this.parts[part]);
  }

  /** Its elements know their offsets in `text(part)`. */
  xml(part: string): XmlElement {
    const text = this.text(part);
    try {
      return parseXml(text, { includeOffsets: true }).root ?? new XmlElement('');
    } catch (error) {
      throw damaged(this.path, `${part}: ${causeOf(error).split('\n')[0]}`);
    }
  }

  #links(from: string): Array<{ id: string; type: string; part: string }> {
    const list = posix.join(posix.dirname(from), '_rels', `${posix.basename(from)}.rels`);
    if (!(list in this.parts)) return [];
    return descend(this.xml(list), 'Relationship').map(({ attributes: { Id, Type = '', Target = '' } }) => ({
      id: Id,
      type: posix.basename(Type),
      part: posix.resolve('/', posix.dirname(from), Target).slice(1),
    }));
  }
}

/** The elements at this path of names, whatever their namespace's prefix. */
export function descend(element: XmlElement, ...[name, ...rest]: string[]): XmlElement[] {
  if (name === undefined) return [element];
  return element.children.flatMap((child) => {
    const isNamed = child instanceof XmlElement && (child.name === name || child.name.endsWith(`:${name}`));
    return isNamed ? descend(child, ...rest) : [];
  });
}

export function damaged(path: string, cause: string): InputError {
  return new InputError(`${path}: the workbook is damaged (${cause}); open it and save it again`);
}

function unpack(path: string, bytes: Buffer): Record<string, Uint8Array> {
  let size = 0;
  const filter = (entry: { size: number; originalSize: number }): boolean => {
    size += Math.max(entry.size, entry.originalSize);
    if (size <= MOST_UNPACKED_MIB * MIB) return true;
    throw new InputError(`${path}: larger than ${MOST_UNPACKED_MIB} MiB unpacked, the limit for one table`);
  };
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path, causeOf(error));
  }
}
