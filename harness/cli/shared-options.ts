import { Option } from 'commander';
import { FLOORS, FULL_POINTS } from '../scoring/formula.ts';
import { numberIn } from './options.ts';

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
