import { join } from 'node:path';
import { openFindings } from '../results/findings/review.ts';
import { resultsOf } from '../results/results.ts';
import { scoreForReport } from '../results/score-state.ts';
import { SILENT } from '../tournament/listener.ts';
import { runOperation } from '../tournament/operations.ts';
import { playRevision } from '../tournament/play-tournament.ts';
import { revise } from '../tournament/revise.ts';
import { Tournament } from '../tournament/tournament.ts';
import { exampleVariant, scratch } from './cli.ts';

/** On the example and its variants, selling to 0, 2 or 3 stores makes 0, 22 or 37. */
export function planWorth(profit) {
  const stores = { 0: 0, 22: 2, 37: 3 }[profit];
  const rows = [3, 4, 5, 0, 0, 0].map((units, at) => `${at < stores ? units : 0} 0`);
  const head = [stores === 0 ? '0' : '1 1', [stores, ...[1, 2, 3].slice(0, stores)].join(' ')];
  return Buffer.from(`${[...head, ...rows].join('\n')}\n`);
}

export const CALM = { cpuMs: 850, wallMs: 850, waitMs: 0 };
export const CROWDED = { cpuMs: 300, wallMs: 850, waitMs: 550 };

/** A runner that starts no program. `script` says what each job does, given the program's source as its `name`. */
export function scriptedRunner(script, room = () => 2) {
  const jobs = [];
  return {
    jobs,
    window: 4,
    parallelism: 2,
    freeCores: async () => room(),
    describe: async () => ({ toolchains: {}, sandboxed: true, unenforced: [] }),
    prepare: async () => {},
    close: async () => {},
    async execute({ program, input, repeat = 0 }) {
      const job = { name: String(program.files[0].content).match(/# (\w+)/)[1], input: input.hash, repeat };
      const attempt = jobs.filter((other) => JSON.stringify(other) === JSON.stringify(job)).length + 1;
      jobs.push(job);
      const { profit = 37, ...rest } = await script({ ...job, attempt });
      const facts = {
        stderr: '',
        buildLog: '',
        memoryKiB: 1,
        toolchain: '',
        sandboxed: true,
        unenforced: [],
        worker: null,
      };
      return { failure: null, stdout: planWorth(profit), ...facts, ...CALM, ...rest };
    },
  };
}

export const scriptNamed = (name) => `# ${name}\nprint(0)\n`;

/** A class in a folder, as team → script name. Gives a function that plays it with a runner. */
export function scriptedClass(teams, instanceCount = 1) {
  const cwd = scratch({
    ...Object.fromEntries(Object.entries(teams).map(([team, name]) => [`teams/${team}.py`, scriptNamed(name)])),
    ...Object.fromEntries(
      Array.from({ length: instanceCount }, (_, at) => [`instances/${at}.txt`, exampleVariant(at)]),
    ),
  });
  const out = join(cwd, 'out');
  const play = async (runner, changes = {}) => {
    const options = { out, teams: join(cwd, 'teams'), instances: join(cwd, 'instances'), bounds: false, ...changes };
    const tournament = await Tournament.open(out, undefined);
    try {
      tournament.runner = runner;
      await revise(tournament, runOperation(options)(tournament.facts.settings), options, SILENT);
      await playRevision(tournament, SILENT);
      const scored = scoreForReport(tournament.state());
      tournament.directory.writeStandings(scored.board.standings);
      const finding = (code) => openFindings(scored).filter((each) => each.code === code);
      return { ...resultsOf(scored), state: scored.state, finding };
    } finally {
      await tournament.close();
    }
  };
  return Object.assign(play, { cwd, out });
}
