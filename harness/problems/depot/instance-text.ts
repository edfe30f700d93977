import { plural } from '../../support/plural.ts';
import type { Range } from '../../support/range.ts';
import { type Instance, RANGES } from './instance.ts';
import { LineScanner } from './line-scanner.ts';

/** The text is not a valid instance. The message starts with the line. */
export class InstanceError extends Error {
  override readonly name = 'InstanceError';
  readonly line: number;

  constructor(line: number, cause: string) {
    super(`line ${line}: ${cause}`);
    this.line = line;
  }
}

interface LineFormat {
  readonly title: string;
  readonly count: number;
  readonly field: (index: number) => string;
  readonly range: (index: number) => Range;
  /** A wrong count of numbers that has a likely cause. */
  readonly mistake?: InstanceFormat['otherHeader'];
}

/** What differs between the editions' files. */
export interface InstanceFormat {
  readonly header: 'n m c' | 'n m c s';
  readonly centreCost: Range;
  /** How many numbers begin the other edition's files, and what to say of one. */
  readonly otherHeader: { readonly count: number; readonly hint: string };
}

export const FORMAT_2017: InstanceFormat = {
  header: 'n m c',
  centreCost: RANGES.centreCost,
  otherHeader: {
    count: 4,
    hint: `"n m c s" begins a later year's variant of the assignment: use --problem depot-2021`,
  },
};

const HEADER_FIELDS = ['the number of centres n', 'the number of stores m', 'the shipping cost c', 'the sourcing s'];
const HEADER_RANGES: readonly Range[] = [RANGES.centres, RANGES.stores, RANGES.shippingCost, [1, 2]];

/** Reads the eight-line format, or throws an `InstanceError` that names the line and field. */
export function parseInstance(text: string | Uint8Array): Instance {
  return parseInFormat(text, FORMAT_2017);
}

export function parseInFormat(text: string | Uint8Array, format: InstanceFormat): Instance {
  const scanner = new LineScanner(text);
  const [n, m, shippingCost, sourcing] = readLine(scanner, {
    title: format.header,
    count: format.header.split(' ').length,
    field: (index) => HEADER_FIELDS[index],
    range: (index) => HEADER_RANGES[index],
    mistake: format.otherHeader,
  });
  const centrePlaces = readLine(scanner, coordinates('centre', n));
  const storePlaces = readLine(scanner, coordinates('store', m));
  const demands = readLine(scanner, onePerSite('store', m, 'demand D', RANGES.demand));
  const storeCosts = readLine(scanner, onePerSite('store', m, 'daily cost f', RANGES.storeCost));
  const prices = readLine(scanner, onePerSite('store', m, 'price p', RANGES.price));
  const centreCosts = readLine(scanner, onePerSite('centre', n, 'daily cost h', format.centreCost));
  const capacities = readLine(scanner, onePerSite('centre', n, 'capacity K', RANGES.capacity));
  if (scanner.next()) {
    throw new InstanceError(scanner.line, `extra text after the eighth line, the capacities: ${scanner.quoteLine()}`);
  }
  return {
    shippingCost,
    ...((sourcing === 1 || sourcing === 2) && { sourcing }),
    centres: capacities.map((capacity, j) => ({
      x: centrePlaces[2 * j],
      y: centrePlaces[2 * j + 1],
      cost: centreCosts[j],
      capacity,
    })),
    stores: demands.map((demand, i) => ({
      x: storePlaces[2 * i],
      y: storePlaces[2 * i + 1],
      demand,
      cost: storeCosts[i],
      price: prices[i],
    })),
  };
}

/** The clean form, which programs receive: single spaces, and a line feed after every line. */
export function formatInstance({ centres, stores, shippingCost, sourcing }: Instance): string {
  const lines = [
    [centres.length, stores.length, shippingCost, ...(sourcing ? [sourcing] : [])],
    centres.map(({ x, y }) => `${x} ${y}`),
    stores.map(({ x, y }) => `${x} ${y}`),
    stores.map((store) => store.demand),
    stores.map((store) => store.cost),
    stores.map((store) => store.price),
    centres.map((centre) => centre.cost),
    centres.map((centre) => centre.capacity),
  ];
  return lines.map((line) => `${line.join(' ')}\n`).join('');
}

function coordinates(site: string, sites: number): LineFormat {
  return {
    title: `two coordinates per ${site}`,
    count: 2 * sites,
    field: (index) => `the ${index % 2 === 0 ? 'x' : 'y'} coordinate of ${site} ${(index >> 1) + 1}`,
    range: () => RANGES.coordinate,
  };
}

function onePerSite(site: string, count: number, name: string, range: Range): LineFormat {
  return {
    title: `one ${name} per ${site}`,
    count,
    field: (index) => `the ${name} of ${site} ${index + 1}`,
    range: () => range,
  };
}

function readLine(scanner: LineScanner, format: LineFormat): number[] {
  const { title, count, field, range, mistake } = format;
  const expected = `expected ${plural(count, 'number')} (${title})`;
  if (!scanner.next()) {
    throw new InstanceError(scanner.line + 1, `${expected}, but the file ${scanner.line === 0 ? 'is empty' : 'ends'}`);
  }
  const fail = (cause: string): never => {
    throw new InstanceError(scanner.line, cause);
  };
  const bad = scanner.firstNonInteger;
  if (bad >= 0 && bad < count) fail(`${field(bad)} is ${scanner.quoteToken(bad)}, which is not an integer`);
  if (scanner.count === mistake?.count && bad < 0) fail(`${expected}, found ${mistake.count}; ${mistake.hint}`);
  if (scanner.count < count) fail(`${expected}, found ${scanner.count}; the line ends before ${field(scanner.count)}`);
  if (scanner.count > count) {
    fail(`${expected}, found ${scanner.count}; ${scanner.quoteToken(count)} is extra, after ${field(count - 1)}`);
  }
  const values: number[] = [];
  for (let index = 0; index < count; index++) {
    const value = scanner.values[index];
    const [min, max] = range(index);
    if (value < min || value > max) fail(`${field(index)} is ${scanner.quoteToken(index)}, outside ${min} to ${max}`);
    // As small integers, not doubles, the values take less memory and format faster.
    values.push(value | 0);
  }
  return values;
}
