// English, which sets every code and its arguments. See docs/messages.md.
import { plural } from '../../support/plural.ts';

export const en = {
  // Joining other messages

  'join.at-line': ({ line, text }: { line: number; text: string }) => `line ${line}: ${text}`,
  'join.in-file': ({ file, line, text }: { file: string; line: number; text: string }) => `${file}:${line}: ${text}`,
  'join.names': ({ names, more }: { names: string[]; more: number }) =>
    names.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  'count.pages': ({ count }: { count: number }) => plural(count, 'page'),

  // Why a run failed

  // Broken rules of the built-in problem

  // Checkers

  // Builds

  // Reading an upload

  // Deadlines, and which upload counts

  // The server's refusals

  // The site: its frame and shared parts

  'site.language': 'Language',

  // The site: students' pages

  // The site: teams

  // The site: staff's pages

  // Feedback pages
};
