import { deflateRawSync } from 'node:zlib';
import { checkPlan } from '../../problems/depot/check.ts';
import type { Instance } from '../../problems/depot/instance.ts';
import { parseInstance } from '../../problems/depot/instance-text.ts';
import { sitesOf, sketchOf } from '../../problems/depot/map/sketch.ts';
import { wasChecked } from '../../problems/verdict.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { plural } from '../../support/plural.ts';
import type { CheckedPlan, Packed } from './page-data.ts';

/** These keep a page small and quick to write, however large the run. */
const MOST_PLANS = 2000;
const MOST_PACKED_BYTES = 8_000_000;
const MOST_READ_BYTES = 300_000_000;

/** Checks and packs each distinct plan once, in the order offered, until the page is full. */
export class PackedPlans {
  readonly plans: Packed[] = [];
  /** By the instance's hash. */
  readonly sites = new Map<string, Packed>();
  private readonly state: State;
  private readonly mostInstances: number;
  private readonly instances = new Map<string, Instance>();
  private readonly positions = new Map<string, number>();
  private packedBytes = 0;
  private readBytes = 0;
  private leftOut = 0;
  private damaged = 0;

  constructor(state: State, mostInstances: number) {
    this.state = state;
    this.mostInstances = mostInstances;
  }

  offer({ verdict, plan, input }: Result): void {
    if (plan === null || !wasChecked(verdict) || this.positions.has(input + plan)) return;
    if (!this.hasRoomFor(input)) {
      this.leftOut++;
      return;
    }
    try {
      this.plans.push(this.pack(this.check(input, plan)));
      this.positions.set(input + plan, this.plans.length - 1);
    } catch (error) {
      // Scores come from the profits, so a lost file costs only its map.
      if (!(error instanceof InputError)) throw error;
      this.damaged++;
    }
  }

  positionOf({ verdict, plan, input }: Result): number | undefined {
    return wasChecked(verdict) ? this.positions.get(input + plan) : undefined;
  }

  /** What a reader must be told about the plans that are not here; `advice` says where to find them. */
  omissions(advice: string): string[] {
    const lacking = (count: number): string => `${plural(count, 'run has', 'runs have')} no map or checker's findings`;
    const limit = `this page holds ${plural(this.plans.length, 'plan')} on ${plural(this.sites.size, 'instance')}`;
    return [
      this.leftOut > 0 && `${lacking(this.leftOut)}: ${limit}. ${advice}`.trim(),
      this.damaged > 0 &&
        `${lacking(this.damaged)}: stored files are missing or altered. “depot-judge verify” names them.`,
    ].filter((sentence) => sentence !== false);
  }

  private hasRoomFor(input: string): boolean {
    return (
      (this.instances.has(input) || this.instances.size < this.mostInstances) &&
      this.plans.length < MOST_PLANS &&
      this.packedBytes < MOST_PACKED_BYTES &&
      this.readBytes < MOST_READ_BYTES
    );
  }

  private check(input: string, planHash: string): CheckedPlan {
    const output = readBlob(this.state.folder, 'plans', planHash);
    this.readBytes += output.length;
    const instance = this.instanceOf(input);
    const { violations, violationCount, breakdown, plan } = checkPlan(instance, output, this.state.settings);
    return {
      violations: violations.map(({ message }) => message),
      violationCount,
      breakdown,
      sketch: plan && sketchOf(instance, plan),
    };
  }

  private instanceOf(hash: string): Instance {
    const known = this.instances.get(hash);
    if (known) return known;
    const instance = parseInstance(readBlob(this.state.folder, 'instances', hash));
    this.instances.set(hash, instance);
    this.sites.set(hash, this.pack(sitesOf(instance)));
    return instance;
  }

  private pack(value: object): Packed {
    // The defaults take several times as long to save a tenth.
    const packed = deflateRawSync(JSON.stringify(value), { level: 1, memLevel: 5, windowBits: 12 }).toString('base64');
    this.packedBytes += packed.length;
    return packed;
  }
}
