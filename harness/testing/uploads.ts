import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readClassUploads } from '../intake/class-uploads.ts';
import { english } from '../messages/english.ts';
import { languageTable } from '../programs/build/languages.ts';
import { makeProgram } from '../programs/prepare/make-program.ts';
import { prepareProgram } from '../programs/prepare/prepare-program.ts';
import { scratch } from './cli.ts';

const LANGUAGES = languageTable();

/** Prepares these files as one upload, by default without the cost of a thread. */
export async function prepared(files, main = undefined, prepare = makeProgram) {
  const list = Object.entries(files).map(([path, content]) => ({ path, content: Buffer.from(content) }));
  const { program, notes, fault } = await prepare({ files: list, fault: null }, LANGUAGES, main);
  const texts = Object.fromEntries(program.files.map(({ path, content }) => [path, content.toString()]));
  return { ...program.recipe, program, texts, notes: notes.map(english), fault: fault && english(fault) };
}

/** Reads `teams` in a folder as a class, and prepares every upload. `of` has them by label. */
export async function readClass(folder, { teams = 'teams', ...options } = {}) {
  const messages = [];
  const tell = (message) => messages.push(message.replaceAll(`${folder}/`, ''));
  const settings = { languages: LANGUAGES, ignore: [], roster: [], note: tell, warn: tell, ...options };
  const read = await readClassUploads(join(folder, teams), settings);
  const uploads = [];
  for (const upload of read.uploads) {
    const { program } = await prepareProgram(upload, LANGUAGES);
    const said = { notes: upload.notes.map(english), fault: upload.fault && english(upload.fault) };
    uploads.push({
      ...upload,
      ...said,
      ...program.recipe,
      key: program.key,
      paths: upload.files.map(({ path }) => path),
    });
  }
  return { ...read, uploads, messages, of: Object.fromEntries(uploads.map((one) => [one.uploader.label, one])) };
}

/** An archive as 7-Zip makes it. The name's extension gives the format. */
export async function packed(name, files, ...flags) {
  const sevenZip = await createRequire(import.meta.url)('7z-wasm')({ stdout() {} });
  sevenZip.FS.mkdir('/files');
  sevenZip.FS.mount(sevenZip.NODEFS, { root: scratch(files) }, '/files');
  sevenZip.FS.chdir('/files');
  const { exitCode } = process;
  const status = sevenZip.callMain(['a', ...flags, `/${name}`, '*']);
  process.exitCode = exitCode;
  if (status !== 0) throw new Error(`7-Zip could not make ${name}`);
  return Buffer.from(sevenZip.FS.readFile(`/${name}`));
}

const crcOf = (bytes) => gzipSync(bytes).subarray(-8, -4);

/** A RAR 4 archive of stored files: no free tool writes RAR. */
export function rar4Of(files) {
  const block = (type, flags, fields) => {
    const header = Buffer.concat([Buffer.from([type, flags & 255, flags >> 8, 7 + fields.length, 0]), fields]);
    return Buffer.concat([crcOf(header).subarray(0, 2), header]);
  };
  const members = Object.entries(files).flatMap(([name, text]) => {
    const [content, fields] = [Buffer.from(text), Buffer.alloc(25)];
    fields.writeUInt32LE(content.length, 0);
    fields.writeUInt32LE(content.length, 4);
    crcOf(content).copy(fields, 9);
    fields.set([20, 0x30, Buffer.from(name).length], 17);
    return [block(0x74, 0x8000, Buffer.concat([fields, Buffer.from(name)])), content];
  });
  const [start, end] = [block(0x73, 0, Buffer.alloc(6)), block(0x7b, 0x4000, Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('Rar!\x1a\x07\x00'), start, ...members, end]);
}

/** The same in RAR 5, for names and files of under 100 bytes. `{ link }` in place of a text is a symbolic link. */
export function rar5Of(files) {
  const block = (...fields) => {
    const header = Buffer.from([fields.length, ...fields]);
    return Buffer.concat([crcOf(header), header]);
  };
  const counted = (text) => [Buffer.from(text).length, ...Buffer.from(text)];
  const members = Object.entries(files).flatMap(([name, text]) => {
    if (typeof text === 'object') {
      const extra = [3 + counted(text.link).length, 5, 1, 0, ...counted(text.link)];
      return block(2, 3, extra.length, 0, 0, text.link.length, 0xff, 0xc3, 2, 0, 1, ...counted(name), ...extra);
    }
    const content = Buffer.from(text);
    return [block(2, 2, content.length, 4, content.length, 32, ...crcOf(content), 0, 0, ...counted(name)), content];
  });
  return Buffer.concat([Buffer.from('Rar!\x1a\x07\x01\x00'), block(1, 0, 0), ...members, block(5, 0, 0)]);
}
