import { Option } from 'commander';
import { SANDBOX_MODES, type SandboxMode } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { FLOORS, FULL_POINTS } from '../scoring/formula.ts';
import { SEED_RANGE } from '../support/random.ts';
import { integerIn, numberIn } from './options.ts';

export function floorOption(): Option {
  return new Option(
    '--floor <rule>',
    'whether a plan that loses money can set z0 (default: feasible, so it can)',
  ).choices(FLOORS);
}

export function tieOption(): Option {
  return new Option('--tie <points>', 'points when z1 = z0 (default: 3)').argParser(numberIn([0, FULL_POINTS]));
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
