// Who plays after each operation. A class's team that a new line-up leaves out is set aside, and can be brought back.
import { type CourseRules, isLeftOut } from '../../course/choose-submissions.ts';
import { isClassUpload } from '../../course/receipt.ts';
import type { Settings, Submission } from '../../store/facts.ts';
import { inPlay } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { plural, someNames } from '../../support/plural.ts';
import type { Listener } from '../listener.ts';
import { mergeUploads } from './merge-uploads.ts';
import type { Request } from './request.ts';
import { teamsOf, withReplacedUploads } from './team-uploads.ts';

export interface LineUp extends Pick<Settings, 'setAside' | 'updates' | 'served'> {
  readonly playing: readonly Submission[];
}

interface StoredLineUp extends LineUp, Pick<Settings, 'lastSubmission'> {
  /** The uploads of the teams in `setAside`. */
  readonly aside: readonly Submission[];
}

export interface LineUpRequest extends Pick<Request, 'options' | 'staging' | 'listener'> {
  readonly before: StoredLineUp;
  /** The uploads that the flags or tournament.yaml name. */
  readonly incoming: readonly Submission[];
  readonly rules: CourseRules;
}

/** Without the baseline. It is empty where nothing is stored. */
export function storedLineUp({ stored, staging: { submissions } }: Request): StoredLineUp {
  if (stored === undefined)
    return { playing: [], aside: [], setAside: [], updates: [], served: false, lastSubmission: 0 };
  const { setAside, updates, served, lastSubmission } = stored;
  const playing = inPlay(stored, submissions).filter(({ source }) => source !== 'baseline');
  const aside = setAside.flatMap((team) => team.submissions).flatMap((id) => submissions.get(id) ?? []);
  return { playing, aside, setAside, updates, served, lastSubmission };
}

export function newLineUp({ incoming }: LineUpRequest): LineUp {
  return { playing: incoming, setAside: [], updates: [], served: false };
}

export function newClass(request: LineUpRequest): LineUp {
  return { ...newLineUp(request), served: true };
}

export async function keepLineUp(request: LineUpRequest): Promise<LineUp> {
  const { playing, setAside, updates, served } = request.before;
  if (request.incoming.length === 0) return { playing, setAside, updates, served };
  return await lineUpOf(withLaterUploads(request), request);
}

export async function replaceWholeLineUp(request: LineUpRequest): Promise<LineUp> {
  const { incoming, rules, listener } = request;
  if (incoming.length === 0) return await keepLineUp(request);
  const named = teamsOf(incoming, rules);
  const undone = [...laterUploads(request).keys()].filter((team) => named.has(team));
  if (undone.length > 0)
    listener.warn(`this undoes the later uploads of ${someNames(undone)}; \`run --out\` alone would have kept them`);
  return await lineUpOf(incoming, request);
}

export function replaceTeamUploads(request: LineUpRequest): LineUp {
  return mergeUploads(request.incoming, request);
}

export function restoreSetAside(request: LineUpRequest): LineUp {
  return mergeUploads(request.incoming.length === 0 ? [] : withLaterUploads(request), request);
}

/** Only uploads that are new join, so a server restarted with the same flags keeps those that it has taken since. */
export function addToClass(request: LineUpRequest): LineUp {
  const unseen = request.incoming.filter(({ id }) => id > request.before.lastSubmission);
  return { ...mergeUploads(unseen, request), served: true };
}

/** By team, the uploads that came by `--update` or a server, where the incoming files of that team are old ones. */
function laterUploads({ before, incoming, rules }: LineUpRequest): Map<string, Submission[]> {
  const isLater = (submission: Submission): boolean =>
    (submission.source === 'server' || before.updates.includes(submission.id)) && !incoming.includes(submission);
  const named = teamsOf(incoming, rules);
  const hasNewFiles = (team: string): boolean => (named.get(team) ?? []).some(({ id }) => id > before.lastSubmission);
  return new Map([...teamsOf(before.playing, rules)].filter(([team, own]) => own.some(isLater) && !hasNewFiles(team)));
}

/** Keeps later uploads over the download that tournament.yaml names, since the file names it on every run. */
function withLaterUploads(request: LineUpRequest): Submission[] {
  const later = laterUploads(request);
  if (later.size > 0)
    request.listener.note(`kept the later uploads of ${someNames([...later.keys()])}; naming --teams would undo them`);
  return withReplacedUploads(request.incoming, [...later.values()].flat(), request.rules);
}

/** A line-up of just these uploads. The class's other teams are set aside. */
async function lineUpOf(playing: readonly Submission[], request: LineUpRequest): Promise<LineUp> {
  const { before, incoming, rules, options, listener } = request;
  const wholeClass = withReplacedUploads(before.aside, before.playing.filter(isClassUpload), rules);
  const unreplaced = withReplacedUploads(wholeClass, playing.filter(isClassUpload), rules).filter(
    (submission) => !playing.includes(submission) && !isLeftOut(submission, rules),
  );
  const aside = [...teamsOf(unreplaced, rules)];
  const staying = teamsOf(playing, rules);
  const lost = aside.filter(([team, own]) => !staying.has(team) && before.playing.includes(own[0]));
  if (lost.length > 0) {
    const names = someNames(lost.map(([team]) => team));
    await confirmLoss(
      `this line-up leaves out ${plural(lost.length, 'team')} of the class in ${options.out}: ${names}`,
      listener,
    );
  }
  return {
    playing,
    setAside: aside.map(([team, own]) => ({ team, submissions: own.map(({ id }) => id) })),
    updates: before.updates.filter((id) => !incoming.some((submission) => submission.id === id)),
    served: playing.some(({ source }) => source === 'server'),
  };
}

/** Asks at a terminal, and only warns where nobody can answer. */
async function confirmLoss(loss: string, listener: Listener): Promise<void> {
  if (!listener.confirm) listener.warn(`${loss}. Their uploads and results are kept, and --update brings them back`);
  else if (!(await listener.confirm(`${loss}.\nGo on without them?`)))
    throw new InputError('nothing was changed; add --update to keep the other teams, or choose another --out');
}
