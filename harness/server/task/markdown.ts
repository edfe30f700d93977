// A statement's Markdown as HTML, with its maths as MathML, so that a page needs no library for either.
import { tex } from '@mdit/plugin-tex';
import MarkdownIt, { type StateInline } from 'markdown-it';
import temml from 'temml';
import { causeOf } from '../../support/errors.ts';
import { recentlyMade } from '../../support/recently-made.ts';

export interface RenderOptions {
  /** The address to show a picture from, given its path as written. Undefined if there is none. */
  readonly pictureUrl: (path: string) => string | undefined;
  readonly warn: (message: string) => void;
}

/** What Markdown has no way to write. Any other tag is shown as text. */
const PLAIN_TAG = /^<(br ?\/?|\/?(sub|sup|kbd|b|i|u))>$/i;
const COMMENT = /^<!--[\s\S]*?(-->|$)/;
const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -].*\n)*)+---\n/;
const WEB_ADDRESS = /^(https?:|mailto:)/i;
/** Between two Chinese characters, a line break in the source is not a space. */
const BREAK_IN_CHINESE = /(?<=[\p{sc=Han}\u3000-\u303f\uff00-\uffef])\n(?=[\p{sc=Han}\u3000-\u303f\uff00-\uffef])/gu;

const recentPictures = recentlyMade<string[]>(8);

export function renderMarkdown(source: string, options: RenderOptions): string {
  const markdown = new MarkdownIt({ html: true, linkify: true });
  markdown.linkify.set({ fuzzyLink: false });
  markdown.use(tex, {
    delimiters: 'all',
    mathFence: true,
    render: (formula: string, isDisplayed: boolean) => renderMaths(markdown, formula, isDisplayed, options),
  });
  markdown.inline.ruler.before('escape', 'displayed_maths', readDisplayedMaths);
  markdown.renderer.rules.displayed_maths = (tokens, at) => renderMaths(markdown, tokens[at].content, true, options);
  setRules(markdown, options);
  const html = markdown.render(source.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, ''));
  return (
    html
      .replace(/<pre[\s\S]*?<\/pre>|[^<]+/g, (part) =>
        part.startsWith('<pre') ? part : part.replace(BREAK_IN_CHINESE, ''),
      )
      // The site's security policy ignores a style attribute, so the page applies these itself. Text has no bare quote.
      .replace(/<[^<>]+>/g, (tag) => tag.replace(' style="', ' data-style="'))
      // Whatever may scroll sideways must take the focus, or a keyboard could not scroll it.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
  );
}

/** The plug-in reads `$$` only at the start of a line, but authors write it within a sentence too. */
function readDisplayedMaths(state: StateInline, isLookingAhead: boolean): boolean {
  const end = state.src.startsWith('$$', state.pos) ? state.src.indexOf('$$', state.pos + 3) : -1;
  if (end < 0 || end + 2 > state.posMax) return false;
  if (!isLookingAhead) state.push('displayed_maths', 'math', 0).content = state.src.slice(state.pos + 2, end);
  state.pos = end + 2;
  return true;
}

function renderMaths(markdown: MarkdownIt, formula: string, displayMode: boolean, { warn }: RenderOptions): string {
  try {
    const maths = temml.renderToString(formula, { displayMode, throwOnError: true });
    return displayMode ? `<span class="formula" tabindex="0">${maths}</span>\n` : maths;
  } catch (error) {
    warn(`the formula "${formula.trim()}" is shown as it was written: ${causeOf(error).trim().split('\n')[0]}`);
    return `<code>${markdown.utils.escapeHtml(formula)}</code>`;
  }
}

function setRules(markdown: MarkdownIt, { pictureUrl, warn }: RenderOptions): void {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  const picture = (path: string, description: string): string => {
    const url = pictureUrl(path);
    if (url !== undefined) return `<img src="${escapeHtml(url)}" alt="${escapeHtml(description)}">`;
    const label = escapeHtml(description || path);
    return WEB_ADDRESS.test(path) ? `<a href="${escapeHtml(path)}" rel="noreferrer">${label}</a>` : label;
  };

  rules.image = (tokens, at) => picture(tokens[at].attrGet('src') ?? '', tokens[at].content);
  rules.html_inline = (tokens, at) => {
    const tag = tokens[at].content;
    const attribute = (name: string): string => new RegExp(`\\s${name}=(["'])(.*?)\\1`, 'i').exec(tag)?.[2] ?? '';
    // A comment is where an author leaves notes that students should not read.
    if (COMMENT.test(tag)) return '';
    if (/^<img\s/i.test(tag)) return picture(attribute('src'), attribute('alt'));
    return PLAIN_TAG.test(tag) ? tag : escapeHtml(tag);
  };
  rules.html_block = (tokens, at) => {
    const text = tokens[at].content.trim().replace(COMMENT, '').trim();
    return text === '' ? '' : `<p>${markdown.renderInline(text)}</p>\n`;
  };
  rules.link_open = (tokens, at) => {
    const address = tokens[at].attrGet('href') ?? '';
    if (WEB_ADDRESS.test(address)) return `<a href="${escapeHtml(address)}" rel="noreferrer">`;
    if (!address.startsWith('#')) warn(`the link to ${address} is shown as text; give students files with "starter"`);
    return '<a>';
  };
  // The page has the first level of heading.
  rules.heading_open = (tokens, at) => `<h${Math.min(Number(tokens[at].tag[1]) + 1, 6)}>`;
  rules.heading_close = (tokens, at) => `</h${Math.min(Number(tokens[at].tag[1]) + 1, 6)}>\n`;
}

/** The paths of the pictures that it shows, as they are written. */
export function picturesIn(source: string): string[] {
  return recentPictures(source, () => {
    const paths = new Set<string>();
    renderMarkdown(source, { pictureUrl: (path) => void paths.add(path), warn: () => {} });
    return [...paths];
  });
}
