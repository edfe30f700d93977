// `compare --until-clear` on simulated programs: how often it errs, and what it costs beside a fixed sample.
import { sum } from '../harness/support/sum.ts';
import { differencesOf, type SimulatedPair, simulate } from '../harness/testing/simulated-pairs.ts';

const TRIALS = 2000;
/** The smallest gain worth finding: the default margin. */
const GAIN = 0.001;

const EQUAL: Readonly<Record<string, SimulatedPair>> = {
  identical: { gain: 0, noise: 0 },
  'noise 0.1%': { gain: 0, noise: 0.001 },
  'noise 1%': { gain: 0, noise: 0.01 },
  'noise 10%': { gain: 0, noise: 0.1 },
  'noise 0.2%, each fails on 2%': { gain: 0, noise: 0.002, failures: [0.02, 0.02] },
};
const UNEQUAL: Readonly<Record<string, SimulatedPair>> = {
  'gain 0.1%, noise 0.1%': { gain: GAIN, noise: 0.001 },
  'gain 0.1%, noise 0.5%': { gain: GAIN, noise: 0.005 },
  'gain 1%, noise 1%': { gain: 0.01, noise: 0.01 },
  'gain 0.1%, noise 0.1%, each fails on 2%': { gain: GAIN, noise: 0.001, failures: [0.02, 0.02] },
  'gain 0.1%, noise 0.1%, the new fails on 5%': { gain: GAIN, noise: 0.001, failures: [0.05, 0] },
  'gain 0.1%, noise 0.1%, the new fails on 1%': { gain: GAIN, noise: 0.001, failures: [0.01, 0] },
};

const share = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;

function printEndings(pairs: Readonly<Record<string, SimulatedPair>>): void {
  for (const [name, pair] of Object.entries(pairs)) {
    const { shares, meanInstances } = simulate(differencesOf(pair, 1), TRIALS);
    const endings = Object.entries(shares).map(([ending, fraction]) => `${ending} ${share(fraction)}`);
    console.log(`  ${name}: ${endings.join(', ')}; ${meanInstances.toFixed(0)} instances`);
  }
}

/** The permutation test of plain `compare` in its normal approximation, which is quick enough to simulate. */
function isCalledBetter(differences: readonly number[]): boolean {
  return sum(differences) > 1.96 * Math.sqrt(sum(differences.map((difference) => difference ** 2)));
}

/** The fewest instances, in tens, at which one look has this power. */
function fixedSample(pair: SimulatedPair, power: number): number {
  const next = differencesOf(pair, 2);
  const samples = Array.from({ length: TRIALS }, (): number[] => []);
  while (samples.filter(isCalledBetter).length < power * TRIALS) {
    for (const sample of samples) sample.push(...Array.from({ length: 10 }, next));
  }
  return samples[0].length;
}

/** What the sequential method replaces: repeating plain `compare` on more instances until it is clear. */
function peekingErrors(): number {
  const next = differencesOf({ gain: 0, noise: 0.01 }, 3);
  const errs = (): boolean => {
    const differences = Array.from({ length: 500 }, next);
    const looks = Array.from({ length: 50 }, (_, look) => differences.slice(0, 10 * (look + 1)));
    return looks.some((seen) => isCalledBetter(seen) || isCalledBetter(seen.map((difference) => -difference)));
  };
  return Array.from({ length: TRIALS }, errs).filter(Boolean).length / TRIALS;
}

console.log(`Equal programs, ${TRIALS} trials each (target: better or worse in at most 5%)`);
printEndings(EQUAL);
console.log(`  for contrast, a fixed-sample test repeated after every batch errs in ${share(peekingErrors())}`);
console.log('Unequal programs');
printEndings(UNEQUAL);

for (const noise of [0.003, 0.005]) {
  const power = Math.min(0.99, simulate(differencesOf({ gain: GAIN, noise }, 1), TRIALS).shares.better);
  const fixed = fixedSample({ gain: GAIN, noise }, power);
  console.log(`Noise ${share(noise)}: a fixed sample needs ${fixed} instances to find 0.1% with power ${share(power)}`);
  for (const gain of [0, GAIN, 2 * GAIN, 5 * GAIN, 10 * GAIN]) {
    const { meanInstances } = simulate(differencesOf({ gain, noise }, 1), TRIALS);
    const ratio = (meanInstances / fixed).toFixed(2);
    console.log(`  true gain ${share(gain)}: ${meanInstances.toFixed(0)} instances, ${ratio}× the fixed sample's runs`);
  }
}
