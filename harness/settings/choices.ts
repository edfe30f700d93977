import * as z from 'zod';
import { EXCEPTION } from '../course/exceptions.ts';
import { DATE_ORDERS } from '../course/moment.ts';
import { SANDBOX_MODES } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { splitCommand } from '../programs/build/command-template.ts';
import { FLOORS, POINTS_RANGE } from '../scoring/formula.ts';
import { parseFormula } from '../scoring/parse-formula.ts';
import { causeOf } from '../support/errors.ts';
import { SEED_RANGE } from '../support/random.ts';
import type { Range } from '../support/range.ts';

export const text = z.string().min(1);

export function within([min, max]: Range): z.ZodNumber {
  return z.number().min(min).max(max);
}

/** A list, which may be written as its only item. */
export function listOf(item: z.ZodString, least: number): z.ZodType<string[], string | readonly string[]> {
  return z.preprocess(
    (value: string | readonly string[]) => (Array.isArray(value) || value == null ? value : [value]),
    z.array(item).min(least),
  );
}

/** Takes back a text that an earlier command chose, as in `--deadline none`. */
export const NONE = 'none';

function parsedBy(parse: (written: string) => unknown): z.ZodString {
  return text.superRefine((written, context) => {
    try {
      if (written !== NONE) parse(written);
    } catch (error) {
      // Those who show a message drop its heading, up to the first colon.
      context.addIssue({ code: 'custom', message: `Invalid: ${causeOf(error)}`, input: written });
    }
  });
}

const command = parsedBy(splitCommand);
const formula = parsedBy(parseFormula);

/**
 * The settings that a flag, `tournament.yaml` and the library give by the same name, and that are stored as given.
 * One that is added needs a default, so that older directories still open.
 */
export const CHOICES = z.object({
  timeLimit: within(OPTION_RANGES.timeLimit),
  memoryLimit: within(OPTION_RANGES.memoryLimit).int(),
  outputLimit: within(OPTION_RANGES.outputLimit).int(),
  sandbox: z.enum(SANDBOX_MODES),
  seed: within(SEED_RANGE).int(),
  strict: z.boolean(),
  compiler: command.optional(),
  languages: z.record(
    z.string(),
    z.strictObject({ extensions: listOf(text, 1), build: listOf(command, 1).optional(), run: command }),
  ),
  floor: z.enum(FLOORS),
  tie: within(POINTS_RANGE).optional(),
  formula: formula.optional(),
  fullMarks: within(POINTS_RANGE).positive().optional(),
  programPoints: within(OPTION_RANGES.points),
  reportPoints: within(OPTION_RANGES.points),
  teamSize: within(OPTION_RANGES.teamSize).int(),
  deadline: text.optional(),
  timezone: text.optional(),
  encoding: text.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  ignore: listOf(text, 0),
  exceptions: z.record(z.string(), EXCEPTION),
  /** The instances that students may see whole on the class server. */
  samples: listOf(text, 0),
  reportDeadline: text.optional(),
  /** The least seconds between one team's uploads. */
  interval: within(OPTION_RANGES.interval),
  /** `shown`, `hidden`, or the ISO time at which it was frozen. */
  leaderboard: z.union([z.enum(['shown', 'hidden']), z.iso.datetime()]),
});

export type Choices = z.infer<typeof CHOICES>;

/** Stored directories rest on these, so none may change. */
export const DEFAULT_CHOICES: Choices = {
  timeLimit: 1,
  memoryLimit: 256,
  outputLimit: 8,
  sandbox: 'auto',
  seed: 1,
  strict: false,
  languages: {},
  floor: 'feasible',
  programPoints: 75,
  reportPoints: 25,
  teamSize: 4,
  ignore: [],
  exceptions: {},
  samples: [],
  interval: 0,
  leaderboard: 'shown',
};
