import { EventEmitter, once } from 'node:events';
import type { Program } from '../../programs/build/program.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { causeOf } from '../../support/errors.ts';
import { FairQueue, type Waiting } from '../../tournament/scheduler/fair-queue.ts';
import type { Tournament } from '../../tournament/tournament.ts';
import type { Ledger } from './ledger.ts';
import { counts } from './snapshot.ts';

/** A submission in the queue. */
interface Ticket extends Waiting {
  /** Set once it is built: the runs still to start, under the settings of that command. */
  work?: { readonly program: Program; readonly instances: StoredInstance[]; readonly command: number };
  inHand: number;
  /** Why it is waiting to be tried again. */
  trouble?: string;
}

/** Nobody has points until the baseline has a value. */
const TIERS = { baseline: 0, counts: 1, newestButLate: 2, superseded: 3 } as const;
const RETRY_MS = 5000;

/**
 * Feeds the judge from the fair queue, a run at a time, so that a new upload overtakes a superseded one at once.
 * The queue itself is never stored: it is whatever the run directory lacks.
 */
export class Dispatcher {
  private readonly tournament: Tournament;
  private readonly ledger: Ledger;
  private readonly warn: (message: string) => void;
  private readonly queue = new FairQueue<Ticket>((ticket) => this.tierOf(ticket));
  private readonly events = new EventEmitter().setMaxListeners(0);
  /** One build each, so that a team's slow compiles cannot take every core. */
  private readonly teamsBuilding = new Set<string>();
  private inHand = 0;
  private isDue = false;

  constructor(tournament: Tournament, ledger: Ledger, warn: (message: string) => void) {
    this.tournament = tournament;
    this.ledger = ledger;
    this.warn = warn;
  }

  add(id: number, team: string): void {
    if (!this.queue.get(id)) this.queue.add({ id, team, inHand: 0 });
    this.reorder();
  }

  /** For when another submission may have come to count. */
  reorder(): void {
    this.queue.reorder();
    this.dispatchSoon();
  }

  waiting(): ReadonlyArray<Readonly<Ticket>> {
    return this.queue.inOrder();
  }

  /** Undefined if it is not in the queue. Places count from 1, among those that are not running. */
  placeOf(id: number): number | 'running' | undefined {
    const ticket = this.queue.get(id);
    if (ticket === undefined) return undefined;
    if (ticket.inHand > 0) return 'running';
    const order = this.queue.inOrder();
    return order.slice(0, order.indexOf(ticket)).filter(({ inHand }) => inHand === 0).length + 1;
  }

  /** Resolves when the submission leaves the queue, or after this long. */
  async finished(id: number, mostMs: number): Promise<void> {
    if (this.queue.get(id))
      await once(this.events, String(id), { signal: AbortSignal.timeout(mostMs) }).catch(() => {});
  }

  private tierOf({ id }: Ticket): number {
    const owned = this.ledger.now().owned.get(id);
    if (owned?.submission.source === 'baseline') return TIERS.baseline;
    if (owned && counts(owned)) return TIERS.counts;
    return owned?.team.submissions.at(-1)?.id === id ? TIERS.newestButLate : TIERS.superseded;
  }

  /** After the request that caused it has been answered, and once for a burst of them. */
  private dispatchSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      if (!this.tournament.signal.aborted) this.dispatch();
    });
  }

  /** While one submission is being built, the next ones use the other cores. */
  private dispatch(): void {
    const { judge, directory, runner } = this.tournament;
    const window = runner?.window ?? 1;
    let anyCurrent = false;
    for (const ticket of this.queue.inOrder()) {
      if (this.inHand >= window) return;
      if (ticket.trouble !== undefined) continue;
      if (this.tierOf(ticket) !== TIERS.superseded) anyCurrent = true;
      else if (anyCurrent) return;

      const work = ticket.work?.command === directory.settings?.command ? ticket.work : undefined;
      if (work === undefined) {
        if (ticket.inHand === 0 && !this.teamsBuilding.has(ticket.team)) this.start(ticket, () => this.build(ticket));
        continue;
      }
      for (const instance of work.instances.splice(0, window - this.inHand)) {
        this.start(ticket, async () => {
          await judge.resultOf({ team: ticket.team, program: work.program }, instance);
          this.ledger.resultAdded();
        });
      }
    }
  }

  private async build(ticket: Ticket): Promise<void> {
    const { tournament } = this;
    const { judge, runner } = tournament;
    const { state, owned } = this.ledger.now();
    this.teamsBuilding.add(ticket.team);
    try {
      const main = owned.get(ticket.id)?.team.exception?.main;
      const program = await tournament.programOf(ticket.id, main);
      const identity = { key: program.key, language: program.recipe.language };
      const missing = judge.missing(
        state.instances.map((instance) => ({ team: ticket.team, program: identity, instance })),
      );
      const instances = missing.map(({ instance }) => instance);
      if (judge.mustRun(missing)) await runner?.prepare([program]);
      ticket.work = { program, instances, command: state.settings.command };
    } finally {
      this.teamsBuilding.delete(ticket.team);
    }
  }

  private start(ticket: Ticket, step: () => Promise<void>): void {
    this.inHand++;
    ticket.inHand++;
    step()
      .catch((error: unknown) => this.putOff(ticket, error))
      .finally(() => {
        this.inHand--;
        ticket.inHand--;
        const { work, inHand, id } = ticket;
        if (inHand === 0 && work?.instances.length === 0 && work.command === this.tournament.facts.settings?.command) {
          this.queue.remove(id);
          this.ledger.submissionChanged(id);
          this.events.emit(String(id));
        }
        this.dispatchSoon();
      });
  }

  /** A full disk may be emptied, so nothing is given up. */
  private putOff(ticket: Ticket, error: unknown): void {
    ticket.work = undefined;
    if (this.tournament.signal.aborted || ticket.trouble !== undefined) return;
    ticket.trouble = causeOf(error);
    this.warn(`upload ${ticket.id} could not be judged, and will be tried again: ${ticket.trouble}`);
    setTimeout(() => {
      ticket.trouble = undefined;
      this.dispatchSoon();
    }, RETRY_MS).unref();
  }
}
