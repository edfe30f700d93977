/** A marking page asks again every few seconds, so one that has been silent this long is closed. */
const SILENCE_MS = 45_000;

export interface Reader {
  /** Several people may share the account `staff`, so each window names itself. */
  readonly window: string;
  readonly name: string;
}

/** Who has which report open, so that two markers are not sent to the same one. It locks nothing. */
export class Readers {
  private readonly open = new Map<string, { readonly team: string; readonly name: string; readonly at: number }>();

  /** With null, the window has no report open. */
  note({ window, name }: Reader, team: string | null): void {
    for (const [other, { at }] of this.open) if (Date.now() - at > SILENCE_MS) this.open.delete(other);
    if (team === null || window === '') this.open.delete(window);
    else this.open.set(window, { team, name, at: Date.now() });
  }

  othersAt(team: string, { window }: Reader): string[] {
    return [...new Set([...this.open].flatMap(([other, at]) => (other !== window && at.team === team ? at.name : [])))];
  }
}
