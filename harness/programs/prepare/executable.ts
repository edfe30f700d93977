import { message, type Text } from '../../messages/message.ts';
import { type Program, programOf, rejectedProgram } from '../build/program.ts';
import { isMacBinary } from '../file-kinds.ts';
import type { UploadedFile } from '../uploaded-files.ts';

/** A binary or a `#!` script, which runs as it is among the files that came with it. */
export function executableProgram(main: UploadedFile, files: readonly UploadedFile[], notes: Text[]): Program {
  const contents = new Map(files.map(({ path, content }) => [path, content]));
  const rejection = whyCannotStart(main);
  if (rejection !== undefined) return rejectedProgram(rejection, contents);
  if (/^#!.*\r\n/.test(main.content.toString('latin1', 0, 300))) {
    contents.set(main.path, Buffer.from(main.content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'));
    notes.push(message('file.line-ends', { path: main.path }));
  }
  return programOf(
    {
      language: 'executable',
      build: [],
      run: ['{main}'],
      startIn: 'scratch',
      main: main.path,
      sources: [],
      rejection: null,
    },
    contents,
  );
}

function whyCannotStart({ path, content }: UploadedFile): Text | undefined {
  if (isMacBinary(content) && process.platform !== 'darwin') return message('main.for-macos', { path });
  const [line = '', interpreter] = /^#![ \t]*(\S*).*/.exec(content.toString('utf8', 0, 300)) ?? [];
  if (interpreter === undefined || /^\/.*[^/]$/.test(interpreter)) return undefined;
  return message('main.no-interpreter', { path, line });
}
