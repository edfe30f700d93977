import { type Message, message } from '../../messages/message.ts';
import { wasChecked } from '../../messages/verdict.ts';
import type { Problem } from '../../problems/problem.ts';
import type { SketchedOutput, Sketcher } from '../../problems/sketch.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { pack } from './packed.ts';
import type { Packed } from './page-data.ts';

/** These keep a page small and quick to write, however large the run. */
const MOST_PLANS = 2000;
const MOST_PACKED_BYTES = 8_000_000;
const MOST_READ_BYTES = 300_000_000;

/** Checks and packs each distinct plan once, in the order offered, until the page is full. */
export class PackedPlans {
  readonly plans: Packed[] = [];
  /** By the instance's hash. */
  readonly backdrops = new Map<string, Packed>();
  private readonly state: State;
  private readonly sketcherOf: Problem['sketcher'];
  private readonly mostInstances: number;
  private readonly sketchers = new Map<string, Sketcher>();
  private readonly positions = new Map<string, number>();
  private packedBytes = 0;
  private readBytes = 0;
  private leftOut = 0;
  private damaged = 0;

  constructor(state: State, problem: Problem, mostInstances: number) {
    this.sketcherOf = problem.sketcher;
    this.state = state;
    this.mostInstances = mostInstances;
  }

  offer({ verdict, plan, input }: Result): void {
    if (!this.sketcherOf || plan === null || !wasChecked(verdict) || this.positions.has(input + plan)) return;
    if (!this.hasRoomFor(input)) {
      this.leftOut++;
      return;
    }
    try {
      this.plans.push(this.pack(this.sketch(input, plan, this.sketcherOf)));
      this.positions.set(input + plan, this.plans.length - 1);
    } catch (error) {
      // Scores come from the values, so a lost file costs only its map.
      if (!(error instanceof InputError)) throw error;
      this.damaged++;
    }
  }

  positionOf({ verdict, plan, input }: Result): number | undefined {
    return wasChecked(verdict) ? this.positions.get(input + plan) : undefined;
  }

  /** What a reader must be told about the plans that are not here. Staff are also told where to find them. */
  omissions(isForStaff: boolean): Message[] {
    const omission = message('report.maps-left-out', {
      count: this.leftOut,
      plans: this.plans.length,
      instances: this.backdrops.size,
    });
    return [
      this.leftOut > 0 && (isForStaff ? message('report.more-maps', { omission }) : omission),
      this.damaged > 0 && message('report.maps-damaged', { count: this.damaged }),
    ].filter((sentence) => sentence !== false);
  }

  private hasRoomFor(input: string): boolean {
    return (
      (this.sketchers.has(input) || this.sketchers.size < this.mostInstances) &&
      this.plans.length < MOST_PLANS &&
      this.packedBytes < MOST_PACKED_BYTES &&
      this.readBytes < MOST_READ_BYTES
    );
  }

  private sketch(input: string, plan: string, sketcherOf: (instance: Buffer) => Sketcher): SketchedOutput {
    const output = readBlob(this.state.folder, 'plans', plan);
    this.readBytes += output.length;
    let sketcher = this.sketchers.get(input);
    if (!sketcher) {
      sketcher = sketcherOf(readBlob(this.state.folder, 'instances', input));
      this.sketchers.set(input, sketcher);
      this.backdrops.set(input, this.pack(sketcher.backdrop));
    }
    return sketcher.sketch(output);
  }

  private pack(value: object): Packed {
    const packed = pack(value);
    this.packedBytes += packed.length;
    return packed;
  }
}
