// The types of value that the table of settings is written in.
import * as z from 'zod';
import { causeOf } from '../support/errors.ts';
import type { Range } from '../support/range.ts';

/** Takes back a stored file, time or text, as in `--deadline none`. */
export const NONE = 'none';

export const text = z.string().min(1);

export function within([min, max]: Range): z.ZodNumber {
  return z.number().min(min).max(max);
}

/** A list, which may be written as its only item. */
export function listOf<Item extends z.ZodType>(
  item: Item,
  least: number,
  most?: number,
): z.ZodType<Array<z.output<Item>>, z.input<Item> | ReadonlyArray<z.input<Item>>> {
  type Written = z.input<Item> | ReadonlyArray<z.input<Item>>;
  const asList = (value: Written): unknown => (Array.isArray(value) || value == null ? value : [value]);
  const list = z.array(item).min(least);
  return z.preprocess(asList, most === undefined ? list : list.max(most));
}

export function mapOf<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
  most: number,
): z.ZodRecord<z.ZodString, Value> {
  return z.record(key, value).refine((map) => Object.keys(map).length <= most, `expected at most ${most} entries`);
}

/** A text that `parse` accepts, or `none`. */
export function parsedBy(parse: (written: string) => unknown): z.ZodString {
  return text.superRefine((written, context) => {
    try {
      if (written !== NONE) parse(written);
    } catch (error) {
      // Those who show a message drop its heading, up to the first colon.
      context.addIssue({ code: 'custom', message: `Invalid: ${causeOf(error)}`, input: written });
    }
  });
}
