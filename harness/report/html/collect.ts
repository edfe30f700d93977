import { basename, resolve } from 'node:path';
import { type Student, teamNameOf } from '../../course/student.ts';
import { message } from '../../messages/message.ts';
import { shownVerdict } from '../../messages/shown-verdict.ts';
import { valueNameText } from '../../messages/value-name.ts';
import type { Problem } from '../../problems/problem.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Finding } from '../../results/api.ts';
import { openFindings } from '../../results/findings/review.ts';
import { enforcementSentences } from '../../results/findings/rules/unenforced.ts';
import { type History, ofBest } from '../../results/history/history.ts';
import { boundsOf, groupsOf, resultsOf } from '../../results/results.ts';
import type { Scored } from '../../results/score-state.ts';
import { trialNotes } from '../../results/trial-rules.ts';
import { summarizeInstance } from '../../scoring/calculation.ts';
import { bestValue } from '../../scoring/known-value.ts';
import { blobPath, readBlob } from '../../store/blobs.ts';
import { runsBehind } from '../../store/median-result.ts';
import { limitsOf } from '../../store/result-key.ts';
import { type CountedResult, isDisturbed } from '../../store/rulings.ts';
import { samplesOf } from '../../store/samples.ts';
import { awaitsFinals } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { inert } from '../../support/inert-text.ts';
import { decimalsFor } from '../../support/numbers.ts';
import { describeRules } from '../arithmetic.ts';
import { featuresOf, sizeNamesOf } from '../features.ts';
import type { Features } from '../grouping.ts';
import {
  adjustmentNotes,
  gapNotes,
  provisionalReasons,
  roundNotes,
  sensitivityNotes,
  uploadNotes,
} from '../leaderboard-notes.ts';
import { baselineSummary, type Summary, type TeamSummary, teamSummaries } from '../team-summaries.ts';
import { packOutputs } from './packed-outputs.ts';
import { PackedPlans } from './packed-plans.ts';
import type { PageData, PageEntry, PageFinding, PageRun, PageTeam, PageVersion } from './page-data.ts';
import { type Drawable, drawPictures, type PictureBudget, pictureOmissions } from './pictures.ts';
import { SharedTexts } from './shared-texts.ts';

/** To stay small, a larger tournament's page gives the reasons in English only, and no output's file name. */
const MOST_DETAILED_RUNS = 5000;
const MOST_FEATURES = 20;

export interface PageBudget extends PictureBudget {
  /** How many instances may have maps. */
  readonly mappedInstances: number;
  readonly outputs: number;
}

interface PageOptions {
  readonly problem: Problem;
  /** The index of the one team that a feedback page is for. */
  readonly team?: number;
  readonly budget: PageBudget;
  readonly history?: History;
}

/** Gathers a page's data. For a feedback page no other team's row is read, so none can reach the file. */
export async function collectPageData(scored: Required<Scored>, options: PageOptions): Promise<PageData> {
  const { board, state } = scored;
  const { settings } = state;
  const { problem, budget, history } = options;
  const results = resultsOf(scored);
  const isFeedback = options.team !== undefined;
  const shown = teamSummaries(scored, results).filter(({ index }) => !isFeedback || index === options.team);
  const summaries = board.instances.map((_, at) => summarizeInstance(board, at));
  const drawables = inOrderOfInterest(scored, shown);
  const plans = new PackedPlans(state, problem, budget.mappedInstances);
  for (const { result } of drawables) plans.offer(result);
  const pictures = await drawPictures(problem, state, drawables, budget);
  // Output may repeat its input, and a feature is a part of it. Students have every instance of a task of answers.
  const samples = samplesOf(settings);
  const isSecret = (at: number): boolean =>
    isFeedback && taskOf(settings).handsIn !== 'answers' && !samples.has(state.instances[at].name);
  const open = drawables.flatMap(({ result, instance }) => (isSecret(instance) ? [] : result));
  const { outputs, positions } = packOutputs(state.folder, open, budget.outputs);
  const isDetailed = drawables.length <= MOST_DETAILED_RUNS;
  const texts = new SharedTexts();
  const readLog = logReader(state.folder);

  const pageRun = (result: CountedResult, team: number, instance: number): PageRun => ({
    verdict: shownVerdict(result),
    value: board.values[team][instance],
    rank: summaries[instance].ranks[team],
    score: board.scores[team][instance],
    weight: board.weights?.[instance],
    cpuMs: result.cpuMs,
    wallMs: result.wallMs,
    memoryKiB: result.memoryKiB,
    repeats: result.repeats?.map(({ value, verdict }) => value ?? verdict),
    lostMs: runsBehind(result).find(isDisturbed)?.waitMs ?? undefined,
    // Our own failure may quote paths and other teams' files.
    detail: isFeedback && result.verdict === 'judge-error' ? undefined : texts.positionOf(result.detail),
    reason: result.verdict === 'judge-error' || !isDetailed ? undefined : result.reason,
    staffDetail: isFeedback ? undefined : texts.positionOf(result.staffDetail ?? ''),
    stderr: texts.positionOf(result.stderr),
    buildLog: result.buildLog === null ? undefined : texts.positionOf(readLog(result.buildLog)),
    output:
      result.plan === null ? undefined : isSecret(instance) ? 'secret' : (positions.get(result.plan) ?? 'left-out'),
    outputFile: result.plan !== null && isDetailed && !isFeedback ? blobPath('plans', result.plan) : undefined,
    plan: plans.positionOf(result),
    picture: pictures.positionOf(result),
  });
  const liveRanks = new Map(results.standings.map(({ team, liveRank }) => [team, liveRank]));
  const teams = shown.map((summary): PageTeam => {
    const { index, rank, total, wins } = summary;
    const runs = state.teams[index].results.map((result, at) => (result ? pageRun(result, index, at) : null));
    return {
      ...entryOf(summary),
      rank,
      total,
      wins,
      liveRank: liveRanks.get(summary.team),
      penalty: board.adjustments?.[index]?.penalty,
      members: memberLabels(summary.team, settings.roster),
      adjustments: adjustmentNotes(scored, index),
      notes: uploadNotes(scored, index),
      groups: groupsOf(scored, index),
      runs,
    };
  });
  const fitted = texts.fitted();
  const baseline = baselineSummary(scored, results);
  const bounds = boundsOf(scored);
  const described = state.instances.map((instance, at) => (isSecret(at) ? { ...instance, features: {} } : instance));
  const features = featuresOf(described, settings, (_, at) => shown.map(({ index }) => state.teams[index].results[at]));
  const { repeats = 1 } = settings;
  const notes = [
    ...roundNotes(scored),
    ...describeRules(board, settings.problem.valueName),
    ...(repeats > 1 ? [message('report.median-counts', { repeats })] : []),
    ...gapNotes(scored),
    ...(isFeedback ? enforcementSentences(drawables.map(({ result }) => result)) : sensitivityNotes(board)),
  ];

  return {
    title: inert(isFeedback ? shown[0].team : basename(resolve(state.folder))),
    isFeedback,
    task: settings.task,
    startedAt: settings.startedAt,
    harnessVersion: settings.harnessVersion,
    words: {
      value: valueNameText(inert(settings.problem.valueName)),
      output: message(problem.sketcher ? 'report.plan' : 'report.answer'),
      size: inert(sizeNamesOf(settings).join(' × ')),
    },
    settings: { ...limitsOf(settings), strict: settings.problem.files.length === 0 ? settings.strict : null },
    rules: board.rules,
    fullMarks: board.fullMarks.points,
    teamCount: board.teams.length,
    outOf: results.outOf,
    decimals: decimalsFor(results.standings),
    provisional: [
      ...trialNotes(scored),
      ...(isFeedback && (results.unfinished > 0 || awaitsFinals(state))
        ? [message('report.still-open')]
        : provisionalReasons(scored)),
    ],
    findings: isFeedback ? [] : openFindings(scored).map(pageFinding),
    notes,
    omissions: [...plans.omissions(!isFeedback), ...pictureOmissions(pictures, !isFeedback), ...fitted.omissions],
    teams,
    baseline: baseline && entryOf(baseline),
    instances: state.instances.map(({ name, hash, size }, at) => {
      const { range, baseline, known, count } = summaries[at];
      return {
        name: inert(name),
        size,
        bound: bounds[at],
        bestKnown: bestValue([range?.best, known, history?.best.get(hash)?.value], board.rules),
        topScore: board.grouped ? board.scores.reduce((most, row) => Math.max(most, row[at]), 0) : undefined,
        features: pageFeatures(features[at]),
        range,
        baseline,
        known,
        count,
        backdrop: plans.backdrops.get(hash),
      };
    }),
    versions: history && history.versions.length > state.teams.length ? pageVersions(history) : [],
    texts: fitted.texts,
    outputs,
    plans: plans.plans,
    pictures: pictures.addresses,
  };
}

function memberLabels(team: string, roster: readonly Student[]): string[] {
  const folded = foldName(team);
  return roster
    .filter((student) => foldName(teamNameOf(student)) === folded)
    .map(({ id, name }) => inert(name ? `${name} (${id})` : id));
}

function pageFinding({ id, level, message, remedy }: Finding): PageFinding {
  return { id, level, message: inert(message), remedy: inert(remedy) };
}

function pageFeatures(features: Features): Features {
  const entries = Object.entries(features).slice(0, MOST_FEATURES);
  return Object.fromEntries(entries.map(([name, value]) => [name, typeof value === 'string' ? inert(value) : value]));
}

function pageVersions(history: History): PageVersion[] {
  return history.versions.flatMap(({ number, team, label, runs }) => {
    const ratio = ofBest(runs.values(), history);
    return ratio === null ? [] : { number, team: inert(team), label: label && inert(label), ofBest: ratio };
  });
}

function entryOf({ team, gap, gapToBest, meanValue, failures }: Summary): PageEntry {
  return { name: inert(team), gap, gapToBest, meanValue, failures };
}

/** Each instance's best output goes first, since every other stands beside it; then the teams, by rank. */
function inOrderOfInterest({ board, state }: Required<Scored>, shown: readonly TeamSummary[]): Drawable[] {
  const rows = shown.map(({ index }) =>
    state.teams[index].results.map((result, instance) => result && { result, instance }),
  );
  const best = board.ranges.map((range, at) => rows.find((row) => range && row[at]?.result.value === range.best)?.[at]);
  return [...new Set([...best, ...rows.flat()])].filter((drawable) => drawable !== undefined);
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
