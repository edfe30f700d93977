import { inert } from '../../support/inert-text.ts';

export function escapeHtml(text: string): string {
  return inert(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Without a `<`, nothing in the data can end its script element or open a comment. */
export function scriptSafeJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
