import { basename, resolve } from 'node:path';
import { blobPath, readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import { limitsOf } from '../../store/result-key.ts';
import { InputError } from '../../support/errors.ts';
import { inert } from '../../support/inert-text.ts';
import { decimalsFor } from '../../support/numbers.ts';
import { enforcementCaveats } from '../../tournament/caveats.ts';
import { numberOf, resultsOf, type Scored } from '../../tournament/results.ts';
import { gapNotes, leaderboardNotes } from '../leaderboard-notes.ts';
import { type TeamSummary, teamSummaries } from '../team-summaries.ts';
import { PackedPlans } from './packed-plans.ts';
import type { PageData, PageRun, PageTeam } from './page-data.ts';
import { SharedTexts } from './shared-texts.ts';

const MORE_MAPS = "“depot-judge report --team NAME” holds more of one team's.";

interface PageOptions {
  /** The index of the one team that a feedback page is for. */
  readonly team?: number;
  /** How many instances may have maps. */
  readonly mappedInstances: number;
}

/** Gathers a page's data. For a feedback page no other team's row is read, so none can reach the file. */
export function collectPageData(scored: Required<Scored>, options: PageOptions): PageData {
  const { board, state } = scored;
  const { settings } = state;
  const results = resultsOf(scored);
  const isFeedback = options.team !== undefined;
  const shown = teamSummaries(scored, results).filter(({ index }) => !isFeedback || index === options.team);
  const plans = shelvePlans(scored, shown, options.mappedInstances);
  const texts = new SharedTexts();
  const readLog = logReader(state.folder);

  const pageRun = (record: Result, score: number): PageRun => ({
    verdict: record.verdict,
    profit: numberOf(record.value),
    score,
    cpuMs: record.cpuMs,
    wallMs: record.wallMs,
    memoryKiB: record.memoryKiB,
    // Our own failure may quote paths and other teams' files.
    detail: isFeedback && record.verdict === 'judge-error' ? undefined : texts.positionOf(record.detail),
    stderr: texts.positionOf(record.stderr),
    buildLog: record.buildLog === null ? undefined : texts.positionOf(readLog(record.buildLog)),
    plan: plans.positionOf(record),
  });
  const teams = shown.map(({ team, index, rank, total, wins, gap, failures }): PageTeam => {
    const others = board.teams.filter((name) => isFeedback && name !== team);
    const notes = state.teams[index].notes.filter((note) => !others.some((name) => note.includes(name)));
    const runs = state.teams[index].results.map((record, at) =>
      record ? pageRun(record, board.scores[index][at]) : null,
    );
    return { name: inert(team), rank, total, wins, gap, failures, notes: notes.map(inert), runs };
  });
  const fitted = texts.fitted();
  const records = shown.flatMap(({ index }) => state.teams[index].results).filter((record) => record !== undefined);
  // The page has its own banner for unfinished runs.
  const standingsNotes = isFeedback
    ? [...gapNotes(board, results.bounds), ...enforcementCaveats(records)]
    : leaderboardNotes(scored, { ...results, unfinished: 0 });

  return {
    title: inert(isFeedback ? shown[0].team : basename(resolve(state.folder))),
    isFeedback,
    startedAt: settings.startedAt,
    harnessVersion: settings.harnessVersion,
    settings: { ...limitsOf(settings), strict: settings.strict, seed: settings.seed, ...board.rules },
    teamCount: board.teams.length,
    outOf: results.outOf,
    decimals: decimalsFor(results.standings),
    unfinished: results.unfinished,
    notes: standingsNotes.map(inert),
    omissions: [...plans.omissions(isFeedback ? '' : MORE_MAPS), ...fitted.omissions],
    teams,
    instances: state.instances.map(({ name, hash, size, bound: stored }, at) => {
      const [centres, stores] = size.split(' × ').map(Number);
      const bound = stored && {
        upperBound: Number(stored.limit),
        bestProfit: Number(stored.best),
        proven: stored.limit === stored.best,
      };
      return { name: inert(name), centres, stores, bound, range: board.ranges[at], sites: plans.sites.get(hash) };
    }),
    texts: fitted.texts,
    plans: plans.plans,
  };
}

/** Each instance's best plan goes first, since every other map stands beside it; then the teams, by rank. */
function shelvePlans(
  { board, state }: Required<Scored>,
  shown: readonly TeamSummary[],
  mostInstances: number,
): PackedPlans {
  const shelf = new PackedPlans(state, mostInstances);
  const rows = shown.map(({ index }) => state.teams[index].results);
  const best = board.ranges.map(
    (range, at) => rows.find((row) => range && numberOf(row[at]?.value) === range.z1)?.[at],
  );
  for (const record of new Set([...best, ...rows.flat()])) if (record) shelf.offer(record);
  return shelf;
}

function logReader(folder: string): (hash: string) => string {
  const logs = new Map<string, string>();
  const read = (hash: string): string => {
    try {
      return readBlob(folder, 'logs', hash).toString();
    } catch (error) {
      if (error instanceof InputError) return `[${blobPath('logs', hash)} is missing or altered]`;
      throw error;
    }
  };
  return (hash) => {
    const log = logs.get(hash) ?? read(hash);
    logs.set(hash, log);
    return log;
  };
}
