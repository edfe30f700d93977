// What can be done to a run directory. Each operation stores one revision, by the steps in revise.ts.
import { clockQuestions } from '../course/lateness.ts';
import type { Settings } from '../store/facts.ts';
import type { Options } from './options.ts';
import { withBestEver } from './revision/best-ever.ts';
import {
  addToClass,
  keepLineUp,
  newClass,
  newLineUp,
  replaceTeamUploads,
  replaceWholeLineUp,
  restoreSetAside,
} from './revision/line-up.ts';
import { currentMachine, serverMachine } from './revision/machine.ts';
import { withDefaultEntrants } from './revision/problem.ts';
import { prepareAllPrograms, prepareServedPrograms } from './revision/programs.ts';
import type { Operation } from './revision/request.ts';

const BATCH = {
  givenBy: 'run',
  preparePrograms: prepareAllPrograms,
  describeMachine: currentMachine,
  withHistory: withBestEver,
} as const;

const SERVER = {
  givenBy: 'serve',
  preparePrograms: prepareServedPrograms,
  describeMachine: serverMachine,
  questions: (rules, { reportDeadline }) => clockQuestions(rules, reportDeadline),
} as const satisfies Partial<Operation>;

/** `run` in a new directory, or with `--replace`. */
const create: Operation = { ...BATCH, withDefaults: withDefaultEntrants, lineUp: newLineUp };
/** `run --out` alone: the stored line-up plays, or else the one in tournament.yaml. */
const resume: Operation = { ...BATCH, lineUp: keepLineUp };
/** `run` with entrants or `--teams`: they are the line-up. */
const replaceLineUp: Operation = { ...BATCH, lineUp: replaceWholeLineUp };
/** `run --update` with entrants or `--teams`: they replace their own teams' uploads. */
const replaceUploads: Operation = { ...BATCH, lineUp: replaceTeamUploads };
/** `run --update` alone: the teams that were set aside come back. */
const restoreTeams: Operation = { ...BATCH, lineUp: restoreSetAside };

/** `compare` or `tune` in a directory of its own, where nothing of an earlier use carries over but results. */
export const playAfresh: Operation = { ...create, withHistory: undefined };

/** `serve` in a new directory. */
const createClass: Operation = { ...SERVER, lineUp: newClass };
/** `serve` in a directory that has been played in. */
const resumeClass: Operation = { ...SERVER, lineUp: addToClass };
/** A change on the staff's page. */
export const amend: Operation = { ...resumeClass, givenBy: 'page' };

export type OperationChooser = (stored: Settings | undefined) => Operation;

/** The operation that these flags of `run` ask for. Entrants and teams that only tournament.yaml names do not count. */
export function runOperation(flags: Options): OperationChooser {
  const { entrants, teams, update, replace } = flags;
  const namesSomeone = entrants !== undefined || teams !== undefined;
  const choose: OperationChooser = (stored) => {
    if (stored === undefined || replace) return create;
    if (update) return namesSomeone ? replaceUploads : restoreTeams;
    return namesSomeone ? replaceLineUp : resume;
  };
  return (stored) => ({ ...choose(stored), runFlags: Object.keys(flags) });
}

export const serveOperation: OperationChooser = (stored) => (stored === undefined ? createClass : resumeClass);
