// Traditional Chinese, as written in Taiwan. A model translated it. See docs/messages.md for its terms.
import type { Catalogue } from '../message.ts';

export const zhTW: Catalogue = {
  // Joining other messages

  'join.at-line': ({ line, text }) => `第 ${line} 行：${text}`,
  'join.in-file': ({ file, line, text }) => `${file} 第 ${line} 行：${text}`,
  'join.names': ({ names, more }) => names.join('、') + (more > 0 ? `，以及另外 ${more} 個` : ''),
  'count.pages': ({ count }) => `${count} 頁`,

  // Why a run failed

  // Broken rules of the built-in problem

  // Checkers

  // Builds

  // Reading an upload

  // Deadlines, and which upload counts

  // The server's refusals

  // The site: its frame and shared parts

  'site.language': '語言',

  // The site: students' pages

  // The site: teams

  // The site: staff's pages

  // Feedback pages
};
