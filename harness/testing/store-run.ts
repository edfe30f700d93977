import { depotProblem } from '../built-in/depot.ts';
import type { Student } from '../course/student.ts';
import { programOf, type Recipe } from '../programs/build/program.ts';
import { scoreState } from '../results/score-state.ts';
import { DEFAULT_CHOICES } from '../settings/choices.ts';
import type { BlobKind } from '../store/blobs.ts';
import { type Result, SETTINGS, type Settings, type Submission } from '../store/facts.ts';
import { conditionsOf } from '../store/result-key.ts';
import { stateOf, unfinishedRuns } from '../store/state.ts';
import { DirectoryWriter } from '../store/writer.ts';

type Given = Partial<Result> & { readonly output?: string; readonly log?: string };

export interface Tournament {
  /**
   * For each instance, what the program printed, or `{ output, log }` with fields of its result, or null where it was
   * not run. Null for a team with no upload, which the roster is given a student for if it has none.
   */
  readonly teams: Readonly<Record<string, ReadonlyArray<string | Given | null> | null>>;
  readonly instances: Readonly<Record<string, string>>;
  readonly bounds?: Readonly<Record<string, { upperBound: number; bestProfit: number }>>;
  readonly notes?: Readonly<Record<string, readonly string[]>>;
  readonly roster?: ReadonlyArray<Omit<Student, 'otherIds'>>;
  readonly settings?: Partial<Settings>;
}

const STARTED_AT = '2017-05-08T00:00:00.000Z';
const RECIPE: Recipe = {
  language: 'C++',
  build: [],
  run: [],
  startIn: 'scratch',
  main: 'main.cpp',
  sources: [],
  rejection: null,
};

/** Writes a run directory as `run` would, without running a program. */
export async function storeRun(folder: string, tournament: Tournament): Promise<string> {
  const { teams, bounds = {}, notes = {}, roster = [] } = tournament;
  const directory = await DirectoryWriter.open(folder);
  const put = (kind: BlobKind, text: string) => directory.blobs.put(kind, Buffer.from(text));
  const problem = depotProblem(false);
  const instances = Object.entries(tournament.instances).map(([name, text]) => ({
    name,
    origin: name,
    hash: put('instances', text),
    answer: null,
    size: problem.load(Buffer.from(text), name).size,
    bound: bounds[name] ? { limit: String(bounds[name].upperBound), best: String(bounds[name].bestProfit) } : null,
    text: () => Buffer.from(text),
    answerText: () => Buffer.alloc(0),
  }));
  const isRostered = (name: string) => roster.some(({ team }) => team === name);
  const absent = Object.keys(teams).filter((name) => teams[name] === null && !isRostered(name));
  const entered = Object.entries(teams).filter(([, outputs]) => outputs !== null);
  const submissions = entered.map(([name], at): Submission => {
    const source = `// ${name}\n`;
    const files = [{ path: 'main.cpp', hash: put('sources', source) }];
    const { key } = programOf(RECIPE, new Map([['main.cpp', Buffer.from(source)]]));
    return {
      id: at + 1,
      source: isRostered(name) ? 'class' : 'named',
      origin: name,
      uploader: { label: name, ids: [], name: null, team: name },
      receivedAt: null,
      sequence: null,
      markedLate: false,
      files,
      unused: [],
      fault: null,
      notes: notes[name] ?? [],
      program: { key, language: 'C++', recipe: RECIPE, files, notes: [], fault: null, preparedWith: null },
    };
  });
  const settings = SETTINGS.parse({
    ...DEFAULT_CHOICES,
    command: 1,
    startedAt: STARTED_AT,
    harnessVersion: '1.0.0',
    chosen: [],
    paths: {},
    problem: { ...problem, files: [] },
    instances,
    roster: [...roster, ...absent.map((team) => ({ id: team, name: '', team }))],
    uploadLog: null,
    skipped: [],
    lineUp: submissions.map(({ id }) => id),
    lastSubmission: submissions.length,
    // Only a class lists its absent teams.
    served: absent.length > 0 && roster.length === 0,
    setAside: [],
    generation: 1,
    machine: null,
    totalsBefore: null,
    ...tournament.settings,
  });
  directory.addSubmissions(submissions);
  directory.addSettings(settings);
  for (const [position, [team, outputs]] of entered.entries()) {
    for (const [at, given] of (outputs ?? []).entries()) {
      if (given === null) continue;
      const { output, log, ...fields }: Given = typeof given === 'string' ? { output: given } : given;
      const checked =
        'verdict' in fields
          ? undefined
          : await problem.check(instances[at], Buffer.from(output ?? ''), new AbortController().signal);
      directory.addResult({
        team,
        instance: instances[at].name,
        program: submissions[position].program?.key ?? '',
        input: instances[at].hash,
        conditions: conditionsOf(settings),
        checker: checked ? problem.fingerprint : null,
        ...(checked ?? { verdict: 'crashed', value: null, detail: '' }),
        cpuMs: 12,
        wallMs: 15,
        memoryKiB: 2048,
        stderr: '',
        plan: output === undefined ? null : put('plans', output),
        buildLog: log === undefined ? null : put('logs', log),
        toolchain: 'g++',
        sandboxed: true,
        unenforced: [],
        attempts: 1,
        worker: null,
        command: 1,
        finishedAt: STARTED_AT,
        ...fields,
      });
    }
  }
  const state = stateOf(directory, 'refuse');
  if (unfinishedRuns(state) === 0) directory.writeStandings(scoreState(state).standings);
  directory.close();
  return folder;
}
