export interface Waiting {
  /** Grows with the time of receipt. */
  readonly id: number;
  readonly team: string;
}

/**
 * Orders submissions by tier, then round, then receipt. A team that already has one in the current round joins the
 * next, so its many uploads wait behind other teams' first, and none waits longer than two rounds.
 */
export class FairQueue<T extends Waiting> {
  private readonly tierOf: (item: T) => number;
  private readonly waiting = new Map<number, { readonly item: T; readonly round: number }>();
  private readonly lastRounds = new Map<string, number>();
  private round = 0;
  private sorted: T[] | undefined;

  /** Lower tiers go first. Call `reorder` when an answer of `tierOf` changes. */
  constructor(tierOf: (item: T) => number) {
    this.tierOf = tierOf;
  }

  add(item: T): void {
    const round = (this.lastRounds.get(item.team) ?? -1) >= this.round ? this.round + 1 : this.round;
    this.lastRounds.set(item.team, round);
    this.waiting.set(item.id, { item, round });
    this.reorder();
  }

  remove(id: number): void {
    this.round = Math.max(this.round, this.waiting.get(id)?.round ?? 0);
    this.waiting.delete(id);
    // Once the queue is empty, earlier turns no longer put a team in a later round.
    if (this.waiting.size === 0) this.lastRounds.clear();
    this.sorted = this.sorted?.filter((item) => item.id !== id);
  }

  reorder(): void {
    this.sorted = undefined;
  }

  inOrder(): readonly T[] {
    this.sorted ??= [...this.waiting.values()]
      .map(({ item, round }) => ({ item, round, tier: this.tierOf(item) }))
      .sort((a, b) => a.tier - b.tier || a.round - b.round || a.item.id - b.item.id)
      .map(({ item }) => item);
    return this.sorted;
  }
}
