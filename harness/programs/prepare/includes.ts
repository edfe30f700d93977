import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { DOUBLE_BYTE_CODE_PAGES, decodeAs } from '../../input/code-pages.ts';
import { bytesOf, WESTERN } from '../../input/source-text.ts';
import { message, type Text } from '../../messages/message.ts';
import { groupBy } from '../../support/group-by.ts';
import { baseName, folderOf, withoutRepeatMark } from '../paths.ts';
import { includesIn, liveCode } from './c-code.ts';
import type { Source } from './sources.ts';

/** `#include "time.h"` finds the system's header, and must go on doing so beside a team's own Time.h. */
const STANDARD_HEADER =
  /^(\w+|(sys|bits)\/.*|(assert|complex|ctype|errno|fenv|float|inttypes|limits|locale|malloc|math|memory|search|setjmp|signal|std(arg|bool|def|int|io|lib)|strings?|time|unistd|wchar)\.h)$/;
const MOST_REPAIRS = 200;

const indexes = new WeakMap<readonly string[], Map<string, string[]>>();

/**
 * Finds the files that a source includes. Where only Windows or an IDE would have found one, by another letter case,
 * a backslash or a search path, the directive is rewritten: a copy of the header would defeat `#pragma once`.
 */
export function repairIncludes(
  path: string,
  text: string,
  paths: readonly string[],
  notes: Text[],
): Pick<Source, 'text' | 'code' | 'uses'> {
  const code = liveCode(text);
  const uses = new Set<string>();
  const pieces: string[] = [];
  let copied = 0;
  let repairsLeft = MOST_REPAIRS;
  for (const { name, start } of includesIn(code)) {
    const written = bytesOf(name).toString();
    const exact = posix.join(folderOf(path), written);
    if (namesakesOf(exact, paths).includes(exact)) uses.add(exact);
    else if (!STANDARD_HEADER.test(name) && repairsLeft-- > 0) {
      const meant = meantFile(name, path, paths);
      if (meant === undefined) continue;
      uses.add(meant);
      notes.push(message('file.include-repaired', { path, written, meant }));
      const relative = posix.relative(`/${folderOf(path)}`, `/${meant}`);
      pieces.push(text.slice(copied, start), Buffer.from(relative).toString('latin1'));
      copied = start + name.length;
    }
  }
  return { text: pieces.join('') + text.slice(copied), code, uses: [...uses] };
}

function keyOf(path: string): string {
  return withoutRepeatMark(baseName(path)).toLowerCase();
}

function namesakesOf(path: string, paths: readonly string[]): string[] {
  const index = indexes.get(paths) ?? groupBy(paths, keyOf);
  indexes.set(paths, index);
  return index.get(keyOf(path)) ?? [];
}

/** The one file that fits best, if only one does. */
function meantFile(name: string, includer: string, paths: readonly string[]): string | undefined {
  const bytes = bytesOf(name);
  const codePages = isUtf8(bytes) ? ['utf8'] : [...DOUBLE_BYTE_CODE_PAGES, WESTERN];
  for (const reading of codePages.flatMap((codePage) => decodeAs(bytes, codePage) ?? [])) {
    const wanted = reading.normalize('NFC').replace(/\\+/g, '/').toLowerCase();
    const namesakes = namesakesOf(wanted, paths).filter((path) => path !== includer && !path.includes('"'));
    const fits: Array<(path: string) => boolean> = [
      (path) => path === posix.join(folderOf(includer), wanted).toLowerCase(),
      (path) => `/${path}`.endsWith(`/${wanted}`),
      (path) => baseName(path) === baseName(wanted),
      (path) => withoutRepeatMark(baseName(path)) === baseName(wanted),
    ];
    for (const fit of fits) {
      const [meant, rival] = namesakes.filter((path) => fit(path.toLowerCase()));
      if (meant !== undefined) return rival === undefined ? meant : undefined;
    }
  }
  return undefined;
}
