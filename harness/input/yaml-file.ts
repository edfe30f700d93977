import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import { causeOf, InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { decodeText } from './decode.ts';
import { readLimited } from './read-file.ts';
import { innermostIssues } from './schema-issues.ts';

type Path = readonly PropertyKey[];

/** The parts of a JSON Schema that tell which keys and words are expected where. */
interface Shape {
  readonly type?: unknown;
  readonly properties?: Record<string, Shape>;
  readonly additionalProperties?: Shape | boolean;
  readonly items?: Shape;
  readonly anyOf?: readonly Shape[];
  readonly enum?: readonly unknown[];
}

/**
 * Reads and validates a YAML file; an error names the line of every fault. Keys and fixed words match in any letter
 * case, and `timeLimit` or `time_limit` is `time-limit`. The lists and maps under a `repeatable` key are joined.
 */
export function readYaml<T>(path: string, schema: z.ZodType<T>, repeatable: readonly string[] = []): T {
  const text = decodeText(readLimited(path, 'YAML file'), path).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'silent', uniqueKeys: false });
  const at = (offset: number, cause: string): string => `${path}: line ${lineCounter.linePos(offset).line}: ${cause}`;
  if (document.errors.length > 0) {
    const [{ pos, message, code }] = document.errors;
    const hint = code === 'BLOCK_AS_IMPLICIT_KEY' ? '; a value that holds ": ", as a formula may, needs quotes' : '';
    throw new InputError(at(pos[0], message + hint));
  }

  const shape = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Shape;
  joinRepeats(document.contents, (key) => repeatable.includes(key));
  normalizeSpelling(document.contents, shape, (offset, key) => {
    throw new InputError(at(offset, `"${key}" is set twice`));
  });
  const result = schema.safeParse(plainValue(document, path) ?? {}, { reportInput: true });
  if (result.success) return result.data;
  const faults = innermostIssues(result.error.issues).flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys') return at(offsetOf(document, issue.path), describe(issue));
    const known = Object.keys(formOf(shapeAt(shape, issue.path), 'object')?.properties ?? {});
    return issue.keys.map((key) => {
      const hint = didYouMean(key, known) || `; the keys here are ${known.join(', ')}`;
      return at(offsetOf(document, [...issue.path, key]), `unknown key "${key}"${hint}`);
    });
  });
  throw new InputError(faults.slice(0, 10).join('\n'));
}

function plainValue(document: Document, path: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${path}: ${causeOf(error)}`);
  }
}

function shapeAt(shape: Shape | undefined, [key, ...rest]: Path): Shape | undefined {
  if (shape === undefined || key === undefined) return shape;
  if (typeof key === 'number') return shapeAt(formOf(shape, 'array')?.items, rest);
  const { properties, additionalProperties } = formOf(shape, 'object') ?? {};
  const other = typeof additionalProperties === 'object' ? additionalProperties : undefined;
  return shapeAt(properties?.[String(key)] ?? other, rest);
}

/** Of a value that has several forms, the one of this type. */
function formOf(shape: Shape | undefined, type: 'object' | 'array'): Shape | undefined {
  return shape?.anyOf?.find((form) => form.type === type) ?? shape;
}

/** A list may be written as its only item, and a value whose first form is a text is read as one. */
function scalarFormOf(shape: Shape | undefined): Shape | undefined {
  const [first] = shape?.anyOf ?? [];
  if (shape?.type === 'array') return scalarFormOf(shape.items);
  return first?.type === 'string' ? first : shape;
}

function joinRepeats(node: unknown, isRepeatable: (key: string) => boolean): void {
  if (!isMap(node)) return;
  const firsts = new Map<string, unknown>();
  node.items = node.items.filter(({ key, value }) => {
    const name = isScalar(key) ? (key.source ?? '') : '';
    if (!isRepeatable(name)) return true;
    const first = firsts.get(name);
    if (isSeq(first) && isSeq(value)) first.items = [...first.items, ...value.items];
    else if (isMap(first) && isMap(value)) first.items = [...first.items, ...value.items];
    else {
      firsts.set(name, first ?? value);
      return true;
    }
    joinRepeats(first, () => true);
    return false;
  });
}

function normalizeSpelling(
  node: unknown,
  shape: Shape | undefined,
  onRepeat: (offset: number, key: string) => never,
): void {
  const fold = (word: unknown): string => String(word).toLowerCase().replace(/[-_ ]/g, '');
  const known = (word: unknown, words: readonly unknown[] = []): unknown => {
    return words.find((candidate) => fold(candidate) === fold(word)) ?? word;
  };
  if (isScalar(node)) {
    const { type, enum: words } = scalarFormOf(shape) ?? {};
    // A folder called 2017 or 007 is a name, not a number.
    if (type === 'string' && typeof node.value === 'number') node.value = node.source;
    node.value = known(coerceScalar(node.value, type), words);
  } else if (isMap(node)) {
    const seen = new Set<unknown>();
    for (const { key, value } of node.items) {
      if (!isScalar(key)) continue;
      // A team called 07 is not team 7.
      key.value = known(key.source ?? key.value, Object.keys(formOf(shape, 'object')?.properties ?? {}));
      if (seen.has(key.value)) onRepeat(key.range?.[0] ?? 0, String(key.value));
      seen.add(key.value);
      normalizeSpelling(value, shapeAt(shape, [String(key.value)]), onRepeat);
    }
  } else if (isNode(node) && 'items' in node) {
    for (const item of node.items) normalizeSpelling(item, shapeAt(shape, [0]), onRepeat);
  }
}

/** Takes a number in quotes, and the yes and no of older YAML. */
function coerceScalar(value: unknown, type: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (type === 'boolean' && /^(true|yes|on|false|no|off)$/i.test(value)) return /^(true|yes|on)$/i.test(value);
  return (type === 'number' || type === 'integer') && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

/** Where the key at this path is written or, if it is missing, its nearest parent. */
function offsetOf(document: Document, path: Path): number {
  if (path.length === 0) return 0;
  const parent = path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function describe(issue: z.core.$ZodIssue): string {
  const key = issue.path.findLast((part) => typeof part === 'string');
  if (key === undefined) return 'expected lines of the form "key: value"';
  if (issue.input === undefined) return `"${key}" is missing`;
  if (issue.input === null) return `"${key}" has no value`;
  const expected = issue.message.replace(/^[^:]*: /, '').replace(/, received .*/, '');
  const found = typeof issue.input === 'object' ? '' : `, found ${JSON.stringify(issue.input)}`;
  const hint = issue.code === 'invalid_value' ? didYouMean(String(issue.input), issue.values.map(String)) : '';
  return `"${key}": ${expected}${found}${hint}`;
}
