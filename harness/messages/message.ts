import type { en, staff } from './locales/en.ts';

type English = typeof en & typeof staff;

/** Names one sentence of the catalogue. Codes are stored, so a released one keeps its meaning and its arguments. */
export type Code = keyof English;

/** English sets the codes and the arguments that every other language must take. */
type Translation<Sentences> = {
  readonly [C in keyof Sentences]: Sentences[C] extends (args: infer A) => string ? (args: A) => string : string;
};

/** What only the server tells staff. */
export type StaffCatalogue = Translation<typeof staff>;

/** The sentences of one language. Only staff's pages and the terminal have them all. */
export type Catalogue = Translation<typeof en> & Partial<StaffCatalogue>;

/** A sentence that is not yet in any language. It is plain JSON, so it can be stored and sent as it is. */
export interface Message {
  readonly code: Code;
  readonly args?: Readonly<Record<string, Argument>>;
}

/** A message, or words that are never translated: a compiler's, a checker's, or a sentence that was stored in English. */
export type Text = Message | string;

export type Argument = Text | number | boolean | null | readonly Argument[];

/** Wherever a sentence takes any string, a caller may give another message. */
type Given<T> = T extends readonly (infer Item)[] ? readonly Given<Item>[] : string extends T ? Text : T;

/** What follows a code in a call: its arguments, or nothing. */
export type ArgumentsOf<C extends Code> = English[C] extends (args: infer A) => string
  ? [args: { readonly [Name in keyof A]: Given<A[Name]> }]
  : [];

export function message<C extends Code>(code: C, ...[args]: ArgumentsOf<C>): Message {
  return args === undefined ? { code } : { code, args: args as Message['args'] };
}

/** Puts a text into some language. */
export type Wording = (text: Text) => string;

export function render(catalogue: Catalogue, text: Text): string {
  if (typeof text === 'string') return text;
  const args = Object.entries(text.args ?? {}).map(([name, value]) => [name, renderArgument(catalogue, value)]);
  const sentence = Object.hasOwn(catalogue, text.code) ? catalogue[text.code] : undefined;
  if (typeof sentence === 'string') return sentence;
  // A directory that a later release wrote may hold a code that this one lacks.
  if (sentence === undefined) return [text.code, ...args.map(([, value]) => value)].join(' ');
  return (sentence as (args: unknown) => string)(Object.fromEntries(args));
}

function renderArgument(catalogue: Catalogue, value: Argument): unknown {
  if (Array.isArray(value)) return value.map((item) => renderArgument(catalogue, item));
  return isMessage(value) ? render(catalogue, value) : value;
}

export function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null && 'code' in value && typeof value.code === 'string';
}

/** The message and all those among its arguments, outermost first. */
export function messagesIn(value: Argument | undefined): Message[] {
  if (Array.isArray(value)) return value.flatMap(messagesIn);
  return isMessage(value) ? [value, ...Object.values(value.args ?? {}).flatMap(messagesIn)] : [];
}

/** Whether the text is, or holds, a message with one of these codes. Ask this, and never search the words. */
export function hasCode(text: Text | null | undefined, ...codes: Code[]): boolean {
  return messagesIn(text).some(({ code }) => codes.includes(code));
}
