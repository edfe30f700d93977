/** Ids and team names match in any letter case: B05705001 uploads as b05705001. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}
