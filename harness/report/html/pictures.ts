import { type Message, message } from '../../messages/message.ts';
import type { Problem } from '../../problems/problem.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import { causeOf } from '../../support/errors.ts';

const MOST_BYTES = 8_000_000;
/** A drawing program that has failed this often, and never worked, is not asked again. */
const MOST_FAILURES = 3;

export interface PictureBudget {
  readonly pictures: number;
  readonly drawingMs: number;
}

/** A result, and its place in the state's instances. */
export interface Drawable {
  readonly result: Result;
  readonly instance: number;
}

export interface Pictures {
  /** As `data:` addresses: in an `<img>`, an SVG runs no script and fetches nothing. */
  readonly addresses: readonly string[];
  positionOf(result: Result): number | undefined;
  readonly leftOut: number;
  /** How many could not be drawn, and why the first could not. */
  readonly failures: readonly string[];
}

/** Has the problem draw each distinct valid output once, in the order given, until the budget ends. */
export async function drawPictures(
  problem: Pick<Problem, 'draw'>,
  state: State,
  wanted: readonly Drawable[],
  budget: PictureBudget,
): Promise<Pictures> {
  const open = instanceReader(state.folder);
  const deadline = performance.now() + budget.drawingMs;
  const positions = new Map<string, number>();
  const [addresses, failures]: string[][] = [[], []];
  let [bytes, leftOut] = [0, 0];
  for (const { result, instance } of wanted) {
    const { input, plan, value } = result;
    if (!problem.draw || plan === null || value === null || positions.has(input + plan)) continue;
    const isBroken = addresses.length === 0 && failures.length >= MOST_FAILURES;
    if (isBroken || addresses.length >= budget.pictures || bytes >= MOST_BYTES || performance.now() > deadline) {
      leftOut++;
      continue;
    }
    try {
      const { type, content } = await problem.draw(
        open(state.instances[instance]),
        readBlob(state.folder, 'plans', plan),
      );
      const address = `data:${type};base64,${content.toString('base64')}`;
      positions.set(input + plan, addresses.push(address) - 1);
      bytes += address.length;
    } catch (error) {
      // Scores come from the values, so a failure here costs only a picture.
      failures.push(causeOf(error));
    }
  }
  return { addresses, positionOf: ({ input, plan }) => positions.get(input + plan), leftOut, failures };
}

/** What a reader must be told about the pictures that are not here. The cause may quote staff's files. */
export function pictureOmissions({ addresses, leftOut, failures }: Pictures, isForStaff: boolean): Message[] {
  const cause = isForStaff ? failures[0] : message('report.drawing-failed');
  const omission = message('report.pictures-left-out', { count: leftOut, held: addresses.length });
  return [
    failures.length > 0 && message('report.pictures-failed', { count: failures.length, cause }),
    leftOut > 0 && (isForStaff ? message('report.more-pictures', { omission }) : omission),
  ].filter((sentence) => sentence !== false);
}
