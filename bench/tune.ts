// The regret of `tune` beside Optuna's and irace's, and how much of a search is the tuner's own time.
import { Command } from 'commander';
import { tuneOurs } from './tune/ours.ts';
import { type Contender, peersIn } from './tune/peers.ts';
import { TARGETS, type Target } from './tune/targets.ts';
import { median } from './workbench.ts';

const BUDGET = 1000;
const RUN_MS = 100;

interface Flags {
  readonly peers?: string;
  readonly seeds: number;
  readonly target: string[];
}

async function qualitiesOf(contender: Contender, target: Target, seeds: number): Promise<number[]> {
  const qualities: number[] = [];
  for (let seed = 1; seed <= seeds; seed++) qualities.push(target.quality(await contender(target, BUDGET, seed)));
  return qualities;
}

/** The CPU time of a search, less that of the target, as a share of what its runs would take. */
function ownShare(target: Target): number {
  const cpuMs = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  let targetMs = 0;
  const play: Target['play'] = (...run) => {
    const start = performance.now();
    const value = target.play(...run);
    targetMs += performance.now() - start;
    return value;
  };
  const start = cpuMs();
  tuneOurs({ ...target, play }, BUDGET, 1);
  return (cpuMs() - start - targetMs) / (BUDGET * RUN_MS);
}

const flags = new Command('bench:tune')
  .option('--peers <folder>', 'the bin folder of an environment with optuna and r-irace')
  .option('--seeds <n>', 'searches by each tuner on each target', Number, 9)
  .option(
    '--target <names...>',
    'targets to tune',
    TARGETS.map(({ name }) => name),
  )
  .parse()
  .opts<Flags>();
const tuners = { '`tune`': { '': tuneOurs }, ...(flags.peers && peersIn(flags.peers)) };
const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

console.log(`Median regret after ${BUDGET} runs, each peer at the better of two settings\n`);
console.log(`| Target | Parameters | ${Object.keys(tuners).join(' | ')} | Own time |`);
for (const target of TARGETS.filter(({ name }) => flags.target.includes(name))) {
  const byTuner: number[][][] = [];
  for (const ways of Object.values(tuners)) {
    const byWay: number[][] = [];
    for (const contender of Object.values<Contender>(ways))
      byWay.push(await qualitiesOf(contender, target, flags.seeds));
    byTuner.push(byWay);
  }
  const best = target.hasKnownBest ? 1 : Math.max(...byTuner.flat(2));
  const regrets = byTuner.map((byWay) => percent(1 - Math.max(...byWay.map(median)) / best));
  console.log(`| ${[target.name, target.space.length, ...regrets, percent(ownShare(target))].join(' | ')} |`);
}
