import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { inspectHost } from '../execution/host.ts';
import { because, reasonOf } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import { isCOrCpp } from '../programs/build/languages.ts';
import type { Player, State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { plural } from '../support/plural.ts';
import { type Crash, mayBeDiagnosed } from './crash.ts';
import { CrashDiagnoser } from './crash-diagnoser.ts';
import { storedJob } from './stored-job.ts';

/** A program mostly crashes for one reason, and each look may take ten times the time limit. */
const MOST_RUNS_A_TEAM = 3;

/**
 * The state for these teams' feedback pages: the detail of each crashed run of a C or C++ program begins with the
 * sentence that names its cause. Nothing is stored but in the cache.
 */
export async function withCrashSentences(
  state: State,
  teams: readonly Player[],
  note: (message: string) => void,
): Promise<State> {
  const crashed = teams.filter((team) => runsToDiagnose(team).length > 0);
  if (crashed.length === 0) return state;
  note(`Looking for the cause of the crashes of ${plural(crashed.length, 'team')}`);
  const host = await inspectHost('auto', [process.cwd(), state.folder]);
  const diagnoser = new CrashDiagnoser(host, availableParallelism());
  const explain = async (team: Player): Promise<Player> => {
    try {
      const crashes = new Map<number, Crash | null>();
      for (const at of runsToDiagnose(team)) {
        const job = storedJob(state, team, state.instances[at]);
        // Asking for a page is no consent to run a stranger's program unconfined.
        if (host.sandbox === null && !(await diagnoser.wasBuiltHere(job.program))) {
          throw new InputError('there is no sandbox to run it in; `replay --sandbox off` runs it without one');
        }
        crashes.set(at, await diagnoser.diagnose(job));
      }
      return withSentences(team, crashes, state);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      note(`${team.name}: the page will not name the cause of its crash: ${error.message}`);
      return team;
    }
  };
  try {
    const explained = await pLimit(availableParallelism()).map(crashed, explain);
    return { ...state, teams: state.teams.map((team) => explained[crashed.indexOf(team)] ?? team) };
  } finally {
    await diagnoser.close();
  }
}

/** The first run with each different message, and then others. */
function runsToDiagnose({ submission, results }: Player): number[] {
  if (!isCOrCpp(submission?.program?.language ?? '')) return [];
  const crashed = results.flatMap((result, at) => (result && mayBeDiagnosed(result.verdict) ? at : []));
  const firstOfKind = new Map(crashed.toReversed().map((at) => [results[at]?.detail, at]));
  return [...new Set([...[...firstOfKind.values()].sort((a, b) => a - b), ...crashed])].slice(0, MOST_RUNS_A_TEAM);
}

function withSentences(team: Player, crashes: ReadonlyMap<number, Crash | null>, { instances }: State): Player {
  const results = team.results.map((result, at) => {
    if (!result || !mayBeDiagnosed(result.verdict)) return result;
    const alike = [...crashes].find(([other, crash]) => crash && team.results[other]?.detail === result.detail);
    const borrowed =
      alike?.[1] && message('crash.alike', { instance: instances[alike[0]].name, crash: alike[1].reason });
    const crash = crashes.has(at) ? crashes.get(at)?.reason : borrowed;
    return crash ? { ...result, ...because(message('crash.and-verdict', { crash, seen: reasonOf(result) })) } : result;
  });
  return { ...team, results };
}
