// Each peer runs in its own language and asks for runs, a line at a time, so that all tuners meet the very same targets.
import { join } from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../../harness/support/package-files.ts';
import { isChoice, type Parameter, type Values } from '../../harness/tune/space.ts';
import type { Target } from './targets.ts';

export type Contender = (target: Target, budget: number, seed: number) => Values | Promise<Values>;

function iraceLine(parameter: Parameter): string {
  if (isChoice(parameter)) return `${parameter.name} "" c (${parameter.choices.join(', ')})`;
  const { name, low, high, isLog, isInteger } = parameter;
  return `${name} "" ${isInteger ? 'i' : 'r'}${isLog ? ',log' : ''} (${low}, ${high})`;
}

async function converse(
  command: string,
  args: readonly string[],
  { space, play }: Target,
  seed: number,
): Promise<Values> {
  const peer = execa(command, args, { buffer: { stdout: false } });
  const valuesOf = (words: readonly string[]): Values =>
    Object.fromEntries(space.map(({ name }, at) => [name, words[at]]));
  let run = 1e6 * seed;
  let best: Values = {};
  for await (const line of peer) {
    const [kind, ...words] = line.trim().split(' ');
    if (kind === 'best') best = valuesOf(words);
    if (kind === 'run')
      peer.stdin.write(`${play(valuesOf(words.slice(1)), 100_000 * seed + Number(words[0]), run++) ?? 'failed'}\n`);
  }
  return best;
}

/** Two ways to use each. `bin` holds `python` and `Rscript`. */
export function peersIn(bin: string): Record<string, Record<string, Contender>> {
  const optuna =
    (perTrial: number): Contender =>
    (target, budget, seed) => {
      const args = [packageFile('bench/tune/optuna_peer.py'), JSON.stringify(target.space), budget, seed, perTrial];
      return converse(join(bin, 'python'), args.map(String), target, seed);
    };
  const irace =
    (test: string): Contender =>
    (target, budget, seed) => {
      const args = [packageFile('bench/tune/irace_peer.R'), target.space.map(iraceLine).join('\n'), budget, seed, test];
      return converse(join(bin, 'Rscript'), args.map(String), target, seed);
    };
  return {
    Optuna: { '10 instances a trial': optuna(10), '4 instances a trial': optuna(4) },
    irace: { 'F-test': irace('F-test'), 't-test': irace('t-test') },
  };
}
