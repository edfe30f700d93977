// A Jupyter notebook plays as the script that its code cells make, from top to bottom.

import * as z from 'zod';
import { type Message, message } from '../../messages/message.ts';

const LINES = z.union([z.string(), z.array(z.string()).transform((lines) => lines.join(''))]);
/** Format 3 has `input` in place of `source`, and its cells in worksheets. */
const CELLS = z.array(z.object({ cell_type: z.string(), source: LINES.optional(), input: LINES.optional() }));
const NOTEBOOK = z.object({
  cells: CELLS.optional(),
  worksheets: z.array(z.object({ cells: CELLS })).optional(),
  metadata: z.object({ kernelspec: z.object({ language: z.string().optional() }).optional() }).optional(),
});

/** The cell magics that run their cell as Python. */
const PYTHON_CELL = /^(time|timeit|prun|python3?)$/;
const STRING_OR_COMMENT = /#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;
/** `%magic`, `!command`, `files = !command` and `name?` */
const NOT_PYTHON = /^([ \t]*)(?:%|!|\?|\w+[ \t]*=[ \t]*[!%]|[\w.]+\?\??[ \t]*$)/;
/** What a notebook shows is no part of its answer. */
const DISPLAY = 'display = lambda *values, **options: None\n';

export interface Notebook {
  readonly script: string;
  /** What its `%%writefile` cells write. */
  readonly files: ReadonlyMap<string, string>;
  /** Why it cannot play. */
  readonly fault: Message | null;
}

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

export function readNotebook(text: string, path: string): Notebook {
  const files = new Map<string, string>();
  const unusable = (fault: Message): Notebook => ({ script: '', files, fault });
  const notebook = NOTEBOOK.safeParse(parseJson(text)).data;
  if (!notebook) return unusable(message('notebook.damaged', { path }));
  const language = notebook.metadata?.kernelspec?.language ?? 'python';
  if (!/python/i.test(language))
    return unusable(message('notebook.other-language', { path, language: language.slice(0, 40) }));

  const cells = notebook.cells ?? notebook.worksheets?.flatMap((sheet) => sheet.cells) ?? [];
  const pieces = cells.flatMap(({ cell_type, source, input }, at) => {
    if (cell_type !== 'code') return [];
    const cell = (source ?? input ?? '').replace(/\r\n?/g, '\n');
    const [header = '', magic, words = ''] = /^\s*%%(\w+)(.*)\n?/.exec(cell) ?? [];
    const body = cell.slice(header.length);
    const written = /^(writefile|file)$/.test(magic) && /^[ \t]+(\w[\w.-]{0,100})[ \t]*$/.exec(words)?.[1];
    if (written) files.set(written, body);
    return magic === undefined || PYTHON_CELL.test(magic) ? `# cell ${at + 1}\n${withoutMagics(body)}\n` : [];
  });
  if (pieces.length === 0) return unusable(message('notebook.empty', { path }));
  const script = pieces.join('\n');
  return { script: /\bdisplay\(/.test(script) ? DISPLAY + script : script, files, fault: null };
}

function parseJson(text: string): unknown {
  try {
    // Python writes NaN in a cell's output, and Jupyter reads it back. No string spans a line's end.
    return JSON.parse(text.replace(/(?:NaN|-?Infinity)(?=,?\r?$)/gm, 'null'));
  } catch {
    return undefined;
  }
}

/** A line within brackets or a string is Python whatever it starts with: `% n` and `!= 0` may continue an expression. */
function withoutMagics(cell: string): string {
  const bare = cell.replace(STRING_OR_COMMENT, (found) => found.replace(/[^\n]/g, ' ')).split('\n');
  let depth = 0;
  const lines = cell.split('\n').map((line, at) => {
    const indent = depth > 0 || bare[at - 1]?.endsWith('\\') ? undefined : NOT_PYTHON.exec(bare[at])?.[1];
    if (indent === undefined) {
      depth += bare[at].split(/[([{]/).length - bare[at].split(/[)\]}]/).length;
      return line;
    }
    const timed = /^\s*%time[ \t]+(.+)/.exec(line)?.[1];
    const script = /^\s*%run[ \t]+(?:\.\/)?(\w+)(?:\.py)?\s*$/.exec(line)?.[1];
    const run = script && `globals().update(__import__("runpy").run_module("${script}", run_name="__main__"))`;
    return indent + (timed ?? run ?? `pass  # ${line.trim()}`);
  });
  // IPython lets a whole cell be indented.
  const margin = /^[ \t]*/.exec(lines.find((line) => /^\s*[^\s#]/.test(line)) ?? '')?.[0] ?? '';
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join('\n');
}
