// Every setting of a tournament. Its flag, YAML key, library option, stored field, form and documentation all come from
// its row here; setting.ts explains the columns. After a change, `npm run reference` rewrites docs/settings.md.

import * as z from 'zod';
import { EXCEPTION } from '../course/exceptions.ts';
import { DATE_ORDERS } from '../course/moment.ts';
import { STAFF_LIST } from '../course/staff.ts';
import { SANDBOX_MODES } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { splitCommand } from '../programs/build/command-template.ts';
import { DEFAULT_EQUAL_WITHIN, FLOORS, POINTS_RANGE } from '../scoring/formula.ts';
import { parseFormula } from '../scoring/parse-formula.ts';
import { SEED_RANGE } from '../support/random.ts';
import { ENTRANT, PARAMETER_VALUES } from './entrants.ts';
import { group } from './setting.ts';
import { listOf, parsedBy, text, within } from './types.ts';

const A_WEEK = 7 * 24 * 3600;
const command = parsedBy(splitCommand);
const gradePoints = within([0, 1_000_000]);

export const TABLE = {
  ...group('Who plays, on what', {
    entrants: {
      type: listOf(ENTRANT, 1),
      help: "built-in strategies, source files, teams' folders or archives, and executables; an item may also be `{ program, name, param }`",
      defaultText: 'the built-in line-up',
      isPath: true,
      pathKey: 'program',
      stored: 'copy',
    },
    param: {
      type: PARAMETER_VALUES,
      help: 'values of a parameter, which each entrant reads from its environment; every combination plays',
      flag: '<NAME=a,b>',
      only: 'run',
    },
    label: {
      type: text.max(200),
      help: 'what `history` calls the versions that this run adds',
      flag: '<text>',
      only: 'run',
      yaml: 'neither',
    },
    teams: {
      type: text,
      help: "a course site's download, or a file or folder per team",
      flag: '<dir|zip>',
      isPath: true,
      stored: 'copy',
    },
    problem: {
      type: text,
      help: "depot, depot-2021, an assignment's folder or a Kattis package",
      defaultText: 'depot',
      flag: '<name|dir>',
      isPath: true,
      stored: 'copy',
      outdates: 'checks',
    },
    task: {
      type: z.enum(['batch', 'answers', 'interactive']),
      help: 'what teams hand in: a program, answer files, or a program that talks to an interactor',
      default: 'batch',
      flag: '<kind>',
      yaml: 'both',
      stored: 'value',
      outdates: 'runs',
    },
    keep: {
      type: z.enum(['best', 'last']),
      help: "which of a team's answer files for one instance counts",
      default: 'best',
      flag: '<rule>',
      yaml: 'both',
      stored: 'value',
    },
    instances: {
      type: text,
      help: 'instances to play on',
      defaultText: "the problem's own; for depot, a corpus of 25",
      flag: '<file|dir|name>',
      isPath: true,
      stored: 'copy',
    },
    features: {
      type: listOf(text.regex(/^[A-Za-z_]\w{0,39}$/, 'expected a name of letters, digits and _'), 0),
      help: 'names for the first values in each instance, such as [n, m], to group and filter instances by',
      default: [],
      yaml: 'both',
      stored: 'value',
    },
    ignore: {
      type: listOf(text, 0),
      help: 'uploads and instances to leave out; `*` matches any text',
      default: [],
      stored: 'value',
    },
    out: {
      type: text,
      help: 'run directory; one that exists carries on',
      defaultText: 'for `run`, a new one under results/',
      flag: '<dir>',
      isPath: true,
    },
  }),

  ...group('Repeating with the same --out, where a setting left out keeps its stored value', {
    update: {
      type: z.boolean(),
      help: 'the named teams replace their earlier uploads, and all others stay',
      flag: true,
      yaml: 'neither',
    },
    replace: {
      type: z.boolean(),
      help: 'a new line-up with default settings, and no question',
      flag: true,
      yaml: 'neither',
    },
    fresh: {
      type: z.boolean(),
      help: 'run everything again, even what --out already holds',
      flag: true,
      yaml: 'neither',
    },
  }),

  ...group('Limits', {
    timeLimit: {
      type: within(OPTION_RANGES.timeLimit),
      help: 'CPU seconds for each run',
      default: 1,
      flag: '<seconds>',
      yaml: 'both',
      stored: 'value',
      outdates: 'runs',
      role: 'instructor',
    },
    memoryLimit: {
      type: within(OPTION_RANGES.memoryLimit).int(),
      help: 'MiB of resident memory for each run',
      default: 256,
      flag: '<MiB>',
      yaml: 'both',
      stored: 'value',
      outdates: 'runs',
      role: 'instructor',
    },
    outputLimit: {
      type: within(OPTION_RANGES.outputLimit).int(),
      help: 'MiB of output for each run',
      default: 8,
      flag: '<MiB>',
      yaml: 'both',
      stored: 'value',
      outdates: 'runs',
    },
    jobs: {
      type: within([1, 256]).int(),
      help: 'runs at a time',
      defaultText: 'one per core',
      flag: '<n>',
    },
    sandbox: {
      type: z.enum(SANDBOX_MODES),
      help: 'auto warns if there is no sandbox, and required refuses to go on',
      default: 'auto',
      defaultText: 'auto; for `serve`, required',
      flag: '<mode>',
      stored: 'value',
    },
    compiler: {
      type: command,
      help: 'C++ compiler and flags',
      defaultText: '"g++ -O2 -std=c++17 -w -static"',
      flag: '<command>',
      stored: 'value',
      outdates: 'builds',
    },
    languages: {
      type: z.record(
        z.string(),
        z.strictObject({ extensions: listOf(text, 1), build: listOf(command, 1).optional(), run: command }),
      ),
      help: 'more languages by name, each with its extensions and its commands to build and run',
      default: {},
      stored: 'value',
      outdates: 'builds',
    },
    seed: {
      type: within(SEED_RANGE).int(),
      help: 'seed for strategies',
      default: 1,
      flag: '<s>',
      stored: 'value',
      outdates: 'runs',
    },
    repeats: {
      type: within([1, 100]).int(),
      help: 'runs of each program on each instance, each with the next seed; the median counts',
      default: 1,
      flag: '<n>',
      yaml: 'both',
      stored: 'value',
      role: 'instructor',
    },
  }),

  ...group('Course rules (`none` takes back a stored file, time or text)', {
    roster: {
      type: text,
      help: 'who is in which team',
      flag: '<table>',
      isPath: true,
      stored: 'copy',
    },
    teamSize: {
      type: within([1, 1000]).int(),
      help: 'the most students in a team',
      default: 4,
      flag: '<n>',
      yaml: 'both',
      stored: 'value',
      role: 'instructor',
    },
    uploads: {
      type: text,
      help: "log of member, time, file; each team's last upload counts",
      flag: '<table>',
      isPath: true,
      stored: 'copy',
    },
    deadline: {
      type: text,
      help: 'later uploads are listed but not counted, such as "2017-05-08 01:00"',
      flag: '<time>',
      stored: 'value',
      role: 'instructor',
    },
    timezone: {
      type: text,
      help: 'zone of the times that name none, such as Asia/Taipei',
      flag: '<zone>',
      stored: 'value',
    },
    dateOrder: {
      type: z.enum(DATE_ORDERS),
      help: 'how the log writes a date such as 17/05/08',
      flag: '<order>',
      stored: 'value',
    },
    encoding: {
      type: text,
      help: 'code page of CSV files that are not Unicode or Big5, such as gbk',
      flag: '<name>',
      stored: 'value',
    },
    exceptions: {
      type: z.record(z.string(), EXCEPTION),
      help: 'what staff decided for single teams, by team',
      default: {},
      stored: 'value',
      role: 'assistant',
    },
  }),

  ...group('Scoring', {
    formula: {
      type: parsedBy(parseFormula),
      help: 'the score on one instance, such as "100 * best / z"',
      defaultText: 'the 2017 one, which `none` brings back',
      flag: '<formula>',
      yaml: 'both',
      stored: 'value',
    },
    baseline: {
      type: text,
      help: 'a program for the formula to measure against; it plays, but is not ranked',
      flag: '<entrant>',
      isPath: true,
      stored: 'copy',
    },
    fullMarks: {
      type: within(POINTS_RANGE).positive(),
      help: 'what one instance is out of',
      defaultText: 'read from the formula',
      flag: '<points>',
      yaml: 'both',
      stored: 'value',
    },
    weights: {
      type: z.record(text, within([0, 1_000_000])),
      help: "what instances' points are multiplied by, by name or pattern, such as { big-*: 2 }",
      default: {},
      yaml: 'both',
      stored: 'value',
    },
    floor: {
      type: z.enum(FLOORS),
      help: 'whether a plan that loses money can set z0; under feasible it can',
      default: 'feasible',
      flag: '<rule>',
      stored: 'value',
    },
    tie: {
      type: within(POINTS_RANGE),
      help: 'points where the formula divides by zero',
      defaultText: 'full marks',
      flag: '<points>',
      yaml: 'both',
      stored: 'value',
    },
    equalWithin: {
      type: within([0, 0.01]),
      help: 'values with a fraction are equal if they differ by at most this share; 0 compares exactly',
      default: DEFAULT_EQUAL_WITHIN,
      formerly: 0,
      flag: '<share>',
      yaml: 'both',
      stored: 'value',
    },
    strict: {
      type: z.boolean(),
      help: 'allow only the exact form of a plan',
      default: false,
      flag: true,
      negation: 'take back a stored --strict',
      stored: 'value',
      outdates: 'checks',
    },
    programPoints: {
      type: gradePoints,
      help: "the program's share of a grade",
      default: 75,
      flag: '<points>',
      yaml: 'both',
      stored: 'value',
    },
    reportPoints: {
      type: gradePoints,
      help: "the report's share of a grade",
      default: 25,
      flag: '<points>',
      yaml: 'both',
      stored: 'value',
    },
    bounds: {
      type: z.boolean(),
      help: 'compute bounds for the instances that have none (up to 3 s each)',
      flag: true,
      negation: 'skip even the brief search that a few named programs get by default',
    },
  }),

  ...group('Class server', {
    statement: {
      type: z.union([
        text,
        z.record(z.string().regex(/^[a-z]{2,3}([-_]\w+)*$/i, 'expected a language, such as en'), text),
      ]),
      help: 'the task as Markdown or a PDF; in a YAML file, also one for each language, such as { en: a.md, zh-TW: b.md }',
      defaultText: "the built-in problem's own",
      flag: '<file>',
      only: 'serve',
      yaml: 'both',
      isPath: true,
      stored: 'value',
    },
    starter: {
      type: text,
      help: 'a file or folder for students to start from',
      flag: '<file|dir>',
      only: 'serve',
      yaml: 'both',
      isPath: true,
      stored: 'value',
    },
    staff: {
      type: STAFF_LIST,
      help: 'named accounts, each `{ id, name, role }`; a role is assistant or instructor',
      default: [],
      stored: 'value',
    },
    formTeams: {
      type: z.boolean(),
      help: 'the roster lists students, who make their own teams',
      default: false,
      flag: true,
      only: 'serve',
      yaml: 'both',
      stored: 'value',
    },
    reportDeadline: {
      type: text,
      help: 'later reports are kept, and marked late',
      flag: '<time>',
      only: 'serve',
      stored: 'value',
      role: 'instructor',
    },
    interval: {
      type: within([0, A_WEEK]),
      help: "the least seconds between a team's uploads",
      default: 0,
      flag: '<seconds>',
      only: 'serve',
      stored: 'value',
      role: 'assistant',
    },
    uploadQuota: {
      type: within([1, 1_000_000]).int(),
      help: 'the most programs and reports that one team may hand in',
      default: 1000,
      flag: '<n>',
      only: 'serve',
      stored: 'value',
      role: 'assistant',
    },
    diskQuota: {
      type: within([1, 1_000_000]).int(),
      help: "MiB for one team's programs, their output and its reports",
      default: 2048,
      flag: '<MiB>',
      only: 'serve',
      stored: 'value',
      role: 'assistant',
    },
    samples: {
      type: listOf(text, 0),
      help: 'instances that students see whole; `*` matches any text',
      default: [],
      flag: '<name...>',
      only: 'serve',
      yaml: 'both',
      stored: 'value',
      role: 'instructor',
    },
    leaderboard: {
      // A time is the moment at which staff froze it.
      type: z.union([z.enum(['shown', 'hidden']), z.iso.datetime()]),
      help: 'whether students see the leaderboard',
      default: 'shown',
      flag: '<mode>',
      only: 'serve',
      stored: 'value',
      role: 'assistant',
    },
  }),

  ...group('Workers', {
    queue: {
      type: text,
      help: 'hand the runs to workers through this redis:// or rediss:// server',
      flag: '<url>',
      yaml: 'neither',
    },
    queueTimeout: {
      type: within([1, A_WEEK]),
      help: 'give up after this many seconds without a worker or the server',
      defaultText: '60',
      flag: '<seconds>',
      yaml: 'neither',
    },
  }),
};
