/** The program's share of the course's 100 points: 25 instances at 3 each. */
export const PROGRAM_POINTS = 75;

/** A total on any number of instances as the course's program points. */
export function scaledToCourse(total: number, outOf: number, programPoints: number): number {
  if (outOf === 0) return 0;
  return outOf === programPoints ? total : (total * programPoints) / outOf;
}
