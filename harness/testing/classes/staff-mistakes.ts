// Mistakes that staff make, each as an edit of an ordinary class. Some are here because no rule can see them.
import type { ExampleClass } from './ordinary-class.ts';
import { lengthOf, programPrinting } from './tours.ts';

export interface StaffMistake {
  readonly name: string;
  /** The rule that is meant to catch it, if there is one. */
  readonly code?: string;
  readonly plant: (example: ExampleClass) => void;
}

function lastWorking({ working }: ExampleClass): ExampleClass['working'][number] {
  return working[working.length - 1];
}

/** One team prints this in place of each of its tours. */
function printInstead(
  example: ExampleClass,
  change: (tour: readonly number[]) => ReadonlyArray<number | string>,
): void {
  const { upload, tours } = lastWorking(example);
  upload.files = { main: programPrinting(tours.map(change)) };
}

/** So many of the working teams do this before they print. */
function doFirst({ working }: ExampleClass, share: number, command: string): void {
  for (const { upload, tours } of working.slice(0, Math.ceil(share * working.length)))
    upload.files = { main: programPrinting(tours, command) };
}

function withFormula(formula: string): StaffMistake['plant'] {
  return ({ assignment }) => {
    assignment.formula = formula;
    delete assignment['full-marks'];
  };
}

function except(example: ExampleClass, exception: NonNullable<ExampleClass['options']['exceptions']>[string]): void {
  example.options.exceptions = { ...example.options.exceptions, [lastWorking(example).team]: exception };
}

const CHECKER: readonly StaffMistake[] = [
  {
    name: 'the checker rejects with a score of 0',
    code: 'rejection-as-value',
    plant(example) {
      example.checker.reject = 'print "Score = 0"; exit 0';
      printInstead(example, (tour) => tour.slice(1));
    },
  },
  {
    name: 'the checker rejects with a score of 999999999',
    code: 'rejection-as-value',
    plant(example) {
      example.checker.reject = 'print "Score = 999999999"; exit 0';
      delete example.assignment.formula;
      delete example.assignment['full-marks'];
      printInstead(example, (tour) => tour.slice(1));
    },
  },
  {
    name: 'the checker accepts silence',
    code: 'silence-accepted',
    plant(example) {
      example.checker.validate += '; if (k == 0) bad = 0';
      example.checker.value = 'total + 100';
      printInstead(example, () => []);
    },
  },
  {
    name: 'the checker does not count the cities',
    code: 'junk-accepted',
    plant(example) {
      example.checker.validate = 'bad = k == 0; for (i = 1; i <= k; i++) if (!(tour[i] in x)) bad = 1';
      printInstead(example, (tour) => tour.slice(0, tour.length / 3));
    },
  },
  {
    name: 'the checker allows a city twice',
    code: 'junk-accepted',
    plant(example) {
      example.checker.validate = 'bad = k != n';
      printInstead(example, (tour) => tour.map((_, at) => (at < 2 ? at : 0)));
    },
  },
  {
    name: 'the value ignores the output',
    code: 'constant-value',
    plant: ({ checker }) => Object.assign(checker, { value: '100 * n' }),
  },
  {
    name: 'the checker forgets the way home',
    plant: ({ checker }) => Object.assign(checker, { value: 'total - last' }),
  },
  {
    name: 'the checker counts cities from 0',
    code: 'shared-failure',
    plant: ({ checker }) => Object.assign(checker, { validate: `${checker.validate}; if (!(0 in seen)) bad = 1` }),
  },
  {
    name: 'the checker prints nan for a bad output',
    code: 'judge-error',
    plant(example) {
      example.checker.reject = 'print "Score = nan"; exit 0';
      printInstead(example, (tour) => tour.slice(1));
    },
  },
  {
    name: 'a cost is maximised',
    code: 'wrong-direction',
    plant: ({ assignment }) =>
      Object.assign(assignment, { objective: 'max', 'value-name': 'cost', formula: '100 * z / best' }),
  },
  {
    name: 'a value with no name is maximised',
    code: 'baseline-wins',
    plant: ({ assignment }) => Object.assign(assignment, { objective: 'max', formula: '100 * z / best' }),
  },
  {
    name: 'the best known values are of other instances',
    code: 'best-known-beaten',
    plant({ assignment, files, cities, working }) {
      const rows = cities.map((each, at) => `map-${at + 1},${2 * lengthOf(each, working[0].tours[at])}\n`);
      Object.assign(assignment, { 'best-known': 'best.csv' });
      Object.assign(files, { 'best.csv': `instance,value\n${rows.join('')}` });
    },
  },
];

const FORMULA: readonly StaffMistake[] = [
  { name: 'the formula is for the other direction', code: 'worse-earns-more', plant: withFormula('100 * z / best') },
  { name: 'the formula has no floor', code: 'below-failure', plant: withFormula('100 - 1000 * (z - best) / best') },
  { name: 'the formula is for smaller values', code: 'flat-points', plant: withFormula('max(0, 100 - z)') },
  {
    name: 'nobody beats the baseline',
    code: 'baseline-unbeaten',
    plant(example) {
      withFormula('3 * (baseline - z) / (baseline - best)')(example);
      example.files.baseline = programPrinting(example.working[0].tours);
      for (const { upload } of example.working.slice(0, 3)) upload.files = lastWorking(example).upload.files;
    },
  },
  {
    name: 'the formula divides by a best value of 0',
    code: 'division-by-zero',
    plant(example) {
      const { cities, working } = example;
      const best = Math.min(...working.map(({ tours }) => lengthOf(cities[1], tours[1])));
      example.checker.value = `n == ${cities[1].length} && total >= ${best} ? total - ${best} : total`;
      withFormula('max(0, 100 - 100 * (z - best) / best)')(example);
    },
  },
  {
    name: "full marks are last year's",
    code: 'full-marks',
    plant: ({ assignment }) => Object.assign(assignment, { formula: '100 * best / z', 'full-marks': 3 }),
  },
];

const INSTANCES_AND_MACHINE: readonly StaffMistake[] = [
  {
    name: 'an instance is damaged',
    code: 'unsolved-instance',
    plant: ({ files }) => Object.assign(files, { 'instances/map-0.in': '<html>\n' }),
  },
  {
    name: 'an instance is there twice',
    code: 'repeated-instance',
    plant: ({ files }) => Object.assign(files, { 'instances/map-2 copy.in': files['instances/map-2.in'] }),
  },
  { name: 'an instance is missing', plant: ({ files }) => Reflect.deleteProperty(files, 'instances/map-1.in') },
  {
    name: 'a promised library is not installed',
    code: 'missing-library',
    plant: (example) => Object.assign(lastWorking(example).upload, { files: { 'main.py': 'import courselib\n' } }),
  },
  {
    name: 'the statement says to read input.txt',
    code: 'shared-failure',
    plant({ working }) {
      for (const { upload, team } of working.slice(-2)) upload.files = { 'main.py': `# ${team}\nopen('input.txt')\n` };
    },
  },
  {
    name: 'the output limit is too low for what the statement asks',
    code: 'shared-failure',
    plant(example) {
      example.options.outputLimit = 1;
      doFirst(example, 0.7, "head -c 1500000 /dev/zero | tr '\\0' ' '");
    },
  },
  {
    name: 'an allowed language is not set up',
    code: 'file-left-out',
    plant: (example) => Object.assign(lastWorking(example).upload, { files: { 'main.jl': 'println(1)\n' } }),
  },
];

const COURSE: readonly StaffMistake[] = [
  {
    name: 'the deadline is at the start of its day',
    code: 'many-late',
    plant: ({ options }) => Object.assign(options, { deadline: '2024-05-08 00:00' }),
  },
  {
    name: 'the deadline is eight hours early',
    code: 'many-late',
    plant: ({ options }) => Object.assign(options, { deadline: '2024-05-08 15:59' }),
  },
  {
    name: 'the deadline has the wrong year',
    code: 'distant-deadline',
    plant: ({ options }) => Object.assign(options, { deadline: '2025-05-08 23:59', exceptions: {} }),
  },
  {
    name: 'the download was made too early',
    code: 'no-upload',
    plant: (example) =>
      Object.assign(example, { uploads: example.uploads.filter(({ time }) => time < '2024-05-08 17') }),
  },
  {
    name: 'the log lacks an upload',
    code: 'skipped-file',
    plant(example) {
      for (const upload of example.uploads)
        if (upload.member === lastWorking(example).upload.member) upload.isLogged = false;
    },
  },
  {
    name: 'the log gives an upload to the wrong team',
    code: 'sender-not-in-team',
    plant: (example) =>
      Object.assign(lastWorking(example).upload, { team: example.working[0].team, time: '2024-05-08 23:59' }),
  },
  {
    name: '"ignore" takes a team\'s upload',
    code: 'upload-ignored',
    plant: (example) => Object.assign(example.options, { ignore: [lastWorking(example).upload.member] }),
  },
  {
    name: 'an extension lets a broken upload replace a good one',
    code: 'earlier-upload',
    plant(example) {
      example.uploads.push({
        member: lastWorking(example).upload.member,
        time: '2024-05-09 10:00',
        files: { main: '#!/bin/sh\nexit 1\n' },
      });
      except(example, { late: 'allowed' });
    },
  },
  {
    name: 'a penalty of 10% is written as 0.1',
    code: 'penalty',
    plant: (example) => except(example, { penalty: 0.1 }),
  },
  {
    name: 'a late penalty goes to a team that was on time',
    code: 'penalty',
    plant: (example) => except(example, { late: 'allowed', penalty: '20%' }),
  },
  { name: 'the wrong team is disqualified', plant: (example) => except(example, { disqualified: true }) },
];

export const STAFF_MISTAKES: readonly StaffMistake[] = [...CHECKER, ...FORMULA, ...INSTANCES_AND_MACHINE, ...COURSE];
