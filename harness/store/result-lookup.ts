import type { BlobWriter } from './blobs.ts';
import type { Decision } from './decisions.ts';
import type { Result, Settings, StoredInstance, StoredProgram } from './facts.ts';
import { RESULTS_FILE } from './files.ts';
import { Grouping } from './group-results.ts';
import { medianResult } from './median-result.ts';
import type { Facts } from './read-facts.ts';
import { ALTERED, refuseDamage } from './read-lines.ts';
import { currentResult, isSameRun, type KeyMaker, keysUnder, type ResultKey, type Variant } from './result-key.ts';
import { applyingRulings, type CountedResult } from './rulings.ts';

/** Names one run of a team's program on an instance. */
export interface RunId extends Variant {
  readonly team: string;
  readonly program: Pick<StoredProgram, 'key' | 'language'>;
  readonly instance: StoredInstance;
}

/** A submission, or a run of it. */
type Entrant = Pick<RunId, 'parameters'> & { readonly program: RunId['program'] | null };

/** A reader refuses an edited result, the judge makes it again, and `verify` looks at it. */
export type AlteredResults = 'refuse' | 'drop' | 'keep';

interface LookupOptions {
  readonly altered: AlteredResults;
  /** Those whose rulings apply. */
  readonly decisions?: readonly Decision[];
  /** With this, a result whose output or build log is lost is not found. Readers do without, since it opens files. */
  readonly blobs?: Pick<BlobWriter, 'has'>;
}

/** Finds the stored results that may be used under some settings. The judge and every reader ask it. */
export class ResultLookup {
  private readonly facts: Pick<Facts, 'folder' | 'results'>;
  private readonly settings: Settings;
  private readonly options: LookupOptions;
  private readonly makeKey: KeyMaker;
  private readonly asRuled: ReturnType<typeof applyingRulings>;
  /** Under groups: each entrant's results by instance name, and how many were stored when they were looked up. */
  private readonly rows = new Map<string, { stored: number; row: Map<string, CountedResult | undefined> }>();

  constructor(facts: Pick<Facts, 'folder' | 'results'>, settings: Settings, options: LookupOptions) {
    this.facts = facts;
    this.settings = settings;
    this.options = options;
    this.makeKey = keysUnder(settings);
    this.asRuled = applyingRulings(options.decisions ?? [], settings.instances);
  }

  /** The problem's groups, where they give the points. */
  get grouping(): Grouping | undefined {
    return Grouping.of(this.settings, this.facts.results);
  }

  keyOf(run: RunId): ResultKey {
    return this.makeKey(run.program, run.instance, run);
  }

  /** The result of one run. */
  find(run: RunId): CountedResult | undefined {
    const result = currentResult(this.facts.results, this.keyOf(run), { team: run.team, instance: run.instance.name });
    return result && this.isIntact(result) ? this.asRuled(result, run.instance) : undefined;
  }

  /** What a submission counts as on an instance: the median of its repeats, once they are all made. */
  counted(team: string, entrant: Entrant, instance: StoredInstance): CountedResult | undefined {
    const row = this.groupedRow(team, entrant);
    return row?.has(instance.name) ? row.get(instance.name) : this.median(team, entrant, instance);
  }

  /** Whether a group's rule leaves a run out, so that it need not be made. */
  isSkipped(run: RunId): boolean {
    return this.groupedRow(run.team, run)?.get(run.instance.name)?.verdict === 'skipped';
  }

  /** Under groups, what one instance counts as depends on the others. */
  private groupedRow(team: string, entrant: Entrant): ReadonlyMap<string, CountedResult | undefined> | undefined {
    const { grouping } = this;
    if (grouping === undefined || entrant.program === null) return undefined;
    const { key } = entrant.program;
    const id = JSON.stringify([team, key, entrant.parameters]);
    const stored = this.facts.results.count(key) + grouping.graderAnswers();
    const known = this.rows.get(id);
    if (known?.stored === stored) return known.row;
    const results = grouping.withSkipped(grouping.instances.map((instance) => this.median(team, entrant, instance)));
    const row = new Map(grouping.instances.map(({ name }, at) => [name, results[at]]));
    this.rows.set(id, { stored, row });
    return row;
  }

  /** Like `counted`, but a run that its group leaves out is not marked as skipped. */
  median(team: string, { program, parameters }: Entrant, instance: StoredInstance): CountedResult | undefined {
    if (program === null) return undefined;
    const repeats: CountedResult[] = [];
    for (let repeat = 0; repeat < this.settings.repeats; repeat++) {
      const result = this.find({ team, program, parameters, repeat, instance });
      if (result === undefined) return undefined;
      repeats.push(result);
    }
    const { chosen, problem } = this.settings;
    return repeats.length > 1 || chosen.includes('repeats') ? medianResult(repeats, problem.objective) : repeats[0];
  }

  /** A result whose output only needs checking again, since nothing but the checker has changed. */
  checkable(run: RunId): Result | undefined {
    const key = this.keyOf(run);
    const last = this.facts.results
      .of(key.program, key.input)
      .findLast((result) => result.checker !== null && isSameRun(result, key) && this.isIntact(result));
    return last?.isExcerpt ? undefined : last;
  }

  private isIntact(result: Result): boolean {
    const { altered, blobs } = this.options;
    const line = altered === 'keep' ? undefined : this.facts.results.alteredAt(result);
    if (line !== undefined && altered === 'refuse')
      refuseDamage(this.facts.folder)(RESULTS_FILE, `line ${line}: ${ALTERED}`);
    if (line !== undefined) return false;
    if (blobs === undefined) return true;
    const { plan, reply, buildLog } = result;
    return (
      [plan, reply].every((hash) => !hash || blobs.has('plans', hash)) &&
      (buildLog === null || blobs.has('logs', buildLog))
    );
  }
}
