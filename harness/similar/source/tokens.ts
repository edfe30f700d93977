// A syntax tree → what the code does, in one spelling. Each rule here undoes one cheap disguise.
import * as types from './node-types.ts';
import type { SyntaxNode } from './parse.ts';

export interface Token {
  /**
   * A `name` is the author's choice, and a `word` is not. A `callee` is either, by whether the program defines it.
   * A `break` stands around each function, so that their order does not matter.
   */
  readonly kind: 'word' | 'name' | 'callee' | 'break';
  readonly text: string;
  /** Where in the source it comes from. */
  readonly offset: number;
}

export interface Tokens {
  readonly tokens: readonly Token[];
  /** The names of the functions and classes that the file defines. */
  readonly defined: ReadonlySet<string>;
}

const MIRRORED: Readonly<Record<string, string>> = { '>': '<', '>=': '<=' };

export function tokensOfTree(tree: SyntaxNode, source: string): Tokens {
  const writer = new TokenWriter(source);
  writer.write(tree);
  return writer;
}

/** For a language without a parser. Renaming and layout still hide nothing, but comments count as code. */
export function tokensOfText(source: string): Tokens {
  const tokens = [...source.matchAll(/([\p{L}_][\p{L}\d_]*)|\d+|[^\s(){},;]/gu)].map(
    ({ 0: text, 1: name, index }): Token => ({ kind: name ? 'name' : 'word', text, offset: index }),
  );
  return { tokens, defined: new Set() };
}

class TokenWriter implements Tokens {
  readonly tokens: Token[] = [];
  readonly defined = new Set<string>();
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  write(node: SyntaxNode | undefined): void {
    if (node === undefined || types.IGNORED.has(node.type)) return;
    const { type, field, children } = node;
    if (types.FUNCTIONS.has(type) || types.CLASSES.has(type)) this.definition(node);
    else if (types.TYPE_FIELDS.has(field ?? '')) return;
    else if (types.DECLARATORS.has(type)) this.declarator(node);
    // A declaration without a value may stand anywhere.
    else if (field === 'declarator') return;
    else if (types.LAMBDAS.has(type)) this.write(child(node, 'body'));
    else if (types.LOOPS.has(type)) this.loop(node);
    else if (types.CALLS.has(type)) this.call(node);
    else if (types.ASSIGNMENTS.has(type)) this.assignment(node);
    else if (types.OPERATIONS.has(type) && children.length === 3) this.operation(children);
    else if (types.STRINGS.has(type)) this.string(node);
    else if (type === 'update_expression') this.increment(node);
    else if (type === 'qualified_identifier') this.write(child(node, 'name'));
    else if (type === 'expression_statement' && children[0]?.type === 'string') return;
    else if (children.length > 0) for (const each of children) this.write(each);
    else this.leaf(node);
  }

  private leaf(node: SyntaxNode): void {
    const text = this.textOf(node);
    if (text === '' || text === 'self') return;
    if (isName(node)) this.add('name', text, node);
    else this.word(/^\.?\d/.test(text) ? plainNumber(text) : text.replace(/\s/g, ''), node);
  }

  private string(node: SyntaxNode): void {
    const content = this.textOf(node).replace(/^\w*["']+|["']+$|\\n|\s/g, '');
    if (content !== '') this.word(`"${content}`, node);
  }

  private definition(node: SyntaxNode): void {
    const body = child(node, 'body');
    if (body === undefined) return;
    const name = declaredName(node);
    if (name) this.defined.add(this.textOf(name));
    this.add('break', '', node);
    this.write(body);
    this.add('break', '', node);
  }

  /** `int x = 1` is `x = 1`, and a lambda with a name is a function. */
  private declarator(node: SyntaxNode): void {
    const [name, value] = [declaredName(node), child(node, 'value')];
    if (name === undefined || value === undefined) return;
    if (types.LAMBDAS.has(value.type)) {
      this.defined.add(this.textOf(name));
      this.definition(value);
      return;
    }
    this.writeAs(name);
    this.word('=', node);
    this.write(value);
  }

  /** `x = x + y` is `x += y`. */
  private assignment(node: SyntaxNode): void {
    const [left, right] = [child(node, 'left'), child(node, 'right')];
    if (left === undefined || right === undefined) return;
    const operator = child(node, 'operator')?.type ?? '=';
    const [first, sign, second] = types.OPERATIONS.has(right.type) ? right.children : [];
    const isUpdate = operator === '=' && second !== undefined && this.textOf(first) === this.textOf(left);
    this.write(left);
    this.word(isUpdate ? `${sign.type}=` : operator, node);
    this.write(isUpdate ? second : right);
  }

  /** `x++` and `++x` are `x += 1`. */
  private increment(node: SyntaxNode): void {
    const isDown = node.children.some(({ type }) => type === '--');
    this.write(node.children.find(({ type }) => type !== '++' && type !== '--'));
    this.word(isDown ? '-=' : '+=', node);
    this.word('1', node);
  }

  /** `a > b` is `b < a`. */
  private operation([left, sign, right]: readonly SyntaxNode[]): void {
    const mirrored = MIRRORED[sign.type];
    this.write(mirrored ? right : left);
    this.word(mirrored ?? sign.type, sign);
    this.write(mirrored ? left : right);
  }

  /** Every loop is written as the `while` that does the same. */
  private loop(node: SyntaxNode): void {
    const all = (...fields: string[]): SyntaxNode[] =>
      node.children.filter(({ field }) => field !== null && fields.includes(field));
    const [[item], [items]] = [all('left', 'pattern', 'name', 'declarator'), all('right', 'value')];
    const range = item && items && this.rangeOf(items);
    if (range) {
      this.countingLoop(node, item, range);
      return;
    }
    for (const start of all('initializer', 'init')) this.write(start);
    this.word('while', node);
    if (item) this.writeAs(item);
    for (const part of [items, ...all('condition'), ...all('body'), ...all('update', 'increment')]) this.write(part);
  }

  private countingLoop(node: SyntaxNode, counter: SyntaxNode, [from, to]: Range): void {
    this.write(counter);
    this.word('=', node);
    if (from) this.write(from);
    else this.word('0', node);
    this.word('while', node);
    this.write(counter);
    this.word('<', node);
    this.write(to);
    this.write(child(node, 'body'));
    this.write(counter);
    this.word('+=', node);
    this.word('1', node);
  }

  /** The ends of Python's `range(a, b)` or Rust's `a..b`. */
  private rangeOf(node: SyntaxNode): Range | undefined {
    const [first, second, third] = node.children;
    if (node.type === 'range_expression') return third && second.type === '..' ? [first, third] : undefined;
    if (node.type !== 'call' || this.textOf(first) !== 'range') return undefined;
    const ends = second.children.filter(({ type }) => !types.IGNORED.has(type));
    return ends.length === 1 || ends.length === 2 ? [ends.at(-2), ends[ends.length - 1]] : undefined;
  }

  private call(node: SyntaxNode): void {
    const isArguments = ({ field, type }: SyntaxNode): boolean => field === 'arguments' || type === 'token_tree';
    const before = this.tokens.length;
    for (const part of node.children) if (!isArguments(part) && part.type !== '!') this.write(part);
    const last = this.tokens.length - 1;
    if (last >= before && this.tokens[last].kind === 'name')
      this.tokens[last] = { ...this.tokens[last], kind: 'callee' };
    this.write(node.children.find(isArguments));
  }

  /** Writes a node that its role would otherwise leave out. */
  private writeAs(node: SyntaxNode): void {
    this.write({ ...node, field: null });
  }

  private word(text: string, node: SyntaxNode): void {
    // Python's `elif` is the others' `else if`.
    if (text === 'elif') this.add('word', 'else', node);
    this.add('word', text === 'elif' ? 'if' : text, node);
  }

  private add(kind: Token['kind'], text: string, { start }: SyntaxNode): void {
    this.tokens.push({ kind, text: types.SYNONYMS.get(text) ?? text, offset: start });
  }

  private textOf({ start, end }: SyntaxNode): string {
    return this.source.slice(start, end);
  }
}

type Range = readonly [from: SyntaxNode | undefined, to: SyntaxNode];

function child({ children }: SyntaxNode, role: string): SyntaxNode | undefined {
  return children.find(({ field }) => field === role);
}

function isName({ type }: SyntaxNode): boolean {
  return type.includes('identifier');
}

/** C wraps a name in its pointers, brackets and parameters. */
function declaredName(node: SyntaxNode): SyntaxNode | undefined {
  const inner =
    node.type === 'reference_declarator'
      ? node.children.at(-1)
      : (child(node, 'declarator') ?? child(node, 'name') ?? child(node, 'pattern'));
  return inner && (declaredName(inner) ?? inner);
}

/** `1000`, `1e3`, `1_000` and `1000.0f` are one number. */
function plainNumber(text: string): string {
  const digits = text.replace(/['_]/g, '');
  return String(/^0[xb]/i.test(digits) ? digits.toLowerCase() : Number.parseFloat(digits));
}
