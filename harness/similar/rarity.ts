/** How many teams are compared. Those of earlier years are numbered after this year's. */
export interface TeamCounts {
  readonly thisYear: number;
  readonly all: number;
}

/**
 * What it means that these teams share something: 1 for two teams, falling to 0 for half of them. Something that is
 * common this year stays so, however many earlier years are added.
 */
export function rarity(holders: readonly number[], { thisYear, all }: TeamCounts): number {
  if (holders.length <= 2) return 1;
  const holdersThisYear = thisYear === all ? holders.length : holders.filter((team) => team < thisYear).length;
  return Math.min(rarityAmong(holders.length, all), rarityAmong(holdersThisYear, thisYear));
}

function rarityAmong(holders: number, teams: number): number {
  if (holders <= 2) return 1;
  // Half of a tiny class is too few to make anything common.
  const common = Math.max(teams / 2, Math.min(teams, 5));
  return Math.max(0, Math.log(common / holders) / Math.log(common / 2));
}
