// Source text → a syntax tree of plain objects, by tree-sitter's WebAssembly builds.
import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { extensionOf } from '../../programs/build/languages.ts';
import { packageFile } from '../../support/package-files.ts';
import { remember } from '../../support/remember.ts';

export interface SyntaxNode {
  /** The grammar's name for it. For a keyword or an operator, that is its text. */
  readonly type: string;
  /** Its role in its parent, such as `condition`. */
  readonly field: string | null;
  /** Offsets in the text. */
  readonly start: number;
  readonly end: number;
  readonly children: SyntaxNode[];
}

/** C is read as C++, so that a copy from one to the other still matches. */
const EXTENSIONS = {
  cpp: ['.c', '.cpp', '.cc', '.cxx', '.c++', '.h', '.hpp', '.hh', '.hxx', '.inl', '.tpp'],
  java: ['.java'],
  javascript: ['.js', '.mjs', '.cjs'],
  python: ['.py'],
  rust: ['.rs'],
  typescript: ['.ts', '.mts', '.cts'],
};

export type Grammar = keyof typeof EXTENSIONS;

/** What lies deeper is left out, so that walking a tree cannot overflow the stack. */
const MOST_DEPTH = 400;
/** Recovering from errors can take minutes on text that is no program. This counts work, so that load changes nothing. */
const MOST_PROGRESS_CHECKS = 20_000;

const parsers = new Map<string, Promise<Parser>>();
let runtime: Promise<void> | undefined;

export function grammarOf(path: string): Grammar | undefined {
  return (Object.keys(EXTENSIONS) as Grammar[]).find((name) => EXTENSIONS[name].includes(extensionOf(path)));
}

/** Code with syntax errors still gives a tree. Undefined if the parser gave up. */
export async function parse(text: string, grammar: Grammar): Promise<SyntaxNode | undefined> {
  const parser = await remember(parsers, grammar, () => loadParser(grammar));
  let checks = 0;
  const tree = parser.parse(text, null, { progressCallback: () => ++checks > MOST_PROGRESS_CHECKS });
  if (tree === null) {
    parser.reset();
    return undefined;
  }
  const cursor = tree.walk();
  try {
    return copyTree(cursor, 0);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

async function loadParser(grammar: Grammar): Promise<Parser> {
  runtime ??= Parser.init();
  await runtime;
  const wasm = gunzipSync(await readFile(packageFile('dist', 'grammars', `${grammar}.wasm.gz`)));
  return new Parser().setLanguage(await Language.load(wasm));
}

function copyTree(cursor: TreeCursor, depth: number): SyntaxNode {
  const { nodeType: type, currentFieldName: field, startIndex: start } = cursor;
  const children: SyntaxNode[] = [];
  if (depth < MOST_DEPTH && cursor.gotoFirstChild()) {
    do children.push(copyTree(cursor, depth + 1));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return { type, field, start, end: children.at(-1)?.end ?? cursor.endIndex, children };
}
