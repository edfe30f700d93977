import type { Settings, StoredInstance, StoredProblem, Submission } from '../../store/facts.ts';
import { type Facts, readSettings } from '../../store/read-facts.ts';
import { refuseDamage } from '../../store/read-lines.ts';
import type { CountedResult } from '../../store/rulings.ts';
import { isUnjudged, stateOf } from '../../store/state.ts';

export interface InstanceRun {
  readonly instance: StoredInstance;
  readonly result: CountedResult;
}

/** One submission's part in one revision. */
export interface Appearance {
  readonly team: string;
  readonly folder: string;
  readonly submission: Submission;
  readonly settings: Settings;
  /** The finished ones. */
  readonly runs: readonly InstanceRun[];
  /** Whether that revision was played to its end, and so showed the user a result. */
  readonly wasShown: boolean;
}

/** Who played in each revision of this problem, oldest first. */
export function appearancesByRevision(directories: readonly Facts[], problem: StoredProblem): Appearance[][] {
  const revisions = directories.flatMap((facts) => {
    const stored = readSettings(facts.folder, refuseDamage(facts.folder));
    // A directory of format 1 has its one revision in memory only.
    const all = stored.length === 0 && facts.settings ? [facts.settings] : stored;
    return all.map((settings, at) => ({ facts, settings, next: all.at(at + 1) }));
  });
  // Within one directory the file's order holds, whatever the clock did.
  if (directories.length > 1) revisions.sort((a, b) => a.settings.startedAt.localeCompare(b.settings.startedAt));
  return revisions
    .filter(({ settings }) => settings.problem.name === problem.name)
    .map(({ facts, settings, next }) => appearancesIn(facts, settings, next, problem));
}

function appearancesIn(
  facts: Facts,
  settings: Settings,
  next: Settings | undefined,
  problem: StoredProblem,
): Appearance[] {
  const { folder } = facts;
  const submissions = new Map([...facts.submissions].filter(([id]) => id <= (next?.lastSubmission ?? id)));
  const { teams, instances, lookup } = stateOf({ ...facts, submissions, settings: { ...settings, problem } }, 'drop');
  const isOtherChecker = settings.problem.fingerprint !== problem.fingerprint;
  return teams
    .filter(({ exception }) => !exception?.disqualified)
    .flatMap(({ name: team, submissions: own }) =>
      own
        .filter(({ program }) => program !== null)
        .map((submission) => {
          const runs = instances.flatMap((instance) => {
            const result = lookup.counted(team, submission, instance);
            return result && !isUnjudged(result) ? { instance, result } : [];
          });
          const isComplete = runs.length === instances.length;
          const wasShown = isComplete && runs.every(({ result }) => result.command <= settings.command);
          // Under another checker only its crashes would be current, which would make it look worse than it was.
          return { team, folder, submission, settings, runs: isOtherChecker && !isComplete ? [] : runs, wasShown };
        }),
    );
}
