import { Option } from 'commander';
import { SANDBOX_MODES, type SandboxMode } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { FLOORS, POINTS_RANGE } from '../scoring/formula.ts';
import { SEED_RANGE } from '../support/random.ts';
import { integerIn, numberIn } from './options.ts';

export function floorOption(): Option {
  return new Option(
    '--floor <rule>',
    'whether a plan that loses money can set z0 (default: feasible, so it can)',
  ).choices(FLOORS);
}

export function tieOption(): Option {
  return new Option('--tie <points>', 'points where the formula divides by zero (default: full marks, 3)').argParser(
    numberIn(POINTS_RANGE),
  );
}

export function formulaOption(): Option {
  return new Option('--formula <formula>', 'the score on one instance, such as "100 * best / z" (none: the 2017 one)');
}

export function fullMarksOption(): Option {
  const description = 'what one instance is out of (default: read from the formula)';
  return new Option('--full-marks <points>', description).argParser(numberIn([0.001, POINTS_RANGE[1]]));
}

export function problemOption(): Option {
  const description = "depot (the default), depot-2021, an assignment's folder or a Kattis package";
  return new Option('--problem <name|dir>', description);
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'code page of CSV files that are not Unicode or Big5, such as gbk');
}

export function jobsOption(): Option {
  return new Option('--jobs <n>', 'runs at a time (default: one per core)').argParser(integerIn(OPTION_RANGES.jobs));
}

export function sandboxOption(byDefault: SandboxMode): Option {
  const description = `auto warns if there is none, required refuses to go on (default: ${byDefault})`;
  return new Option('--sandbox <mode>', description).choices(SANDBOX_MODES);
}

export function seedOption(): Option {
  return new Option('--seed <s>', 'seed for strategies (default: 1)').argParser(integerIn(SEED_RANGE));
}
