import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Generator, MOST_INSTANCES, type Wanted } from '../../../problems/generator.ts';
import type { Batch } from '../../../problems/manifest.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { runInWindow } from '../../../support/in-window.ts';
import { plural } from '../../../support/plural.ts';
import { SEED_RANGE } from '../../../support/random.ts';
import { writeAtomically } from '../../../support/write-file.ts';
import { note } from '../../output.ts';
import { withProblem } from '../../with-problem.ts';

export interface GenerateFlags extends Batch {
  readonly problem?: string;
  readonly out?: string;
  readonly manifest?: string;
}

export async function generate({ problem, out, manifest, ...batch }: GenerateFlags): Promise<void> {
  await withProblem({ problem }, async ({ name, generator }) => {
    if (!generator) throw new InputError(`${name} has no generator; an assignment.yaml names one with "generator"`);
    const batches =
      manifest === undefined
        ? [batch]
        : (await import('../../../problems/manifest.ts')).readManifest(manifest, generator);
    const total = batches.reduce((sum, { count = 1 }) => sum + count, 0);
    if (total > MOST_INSTANCES) throw new InputError(`${manifest}: ${total} instances; the limit is ${MOST_INSTANCES}`);
    const wanted = batches.flatMap(expand);
    requireKnown(wanted[0], generator, name);
    if (out !== undefined) return await writeAll(wanted, generator, out, manifest);
    if (total > 1) throw new InputError(`${total} instances need a folder: add --out DIR`);
    process.stdout.write(await generator.generate(wanted[0]));
  });
}

function expand({ count = 1, seed = 1, family, ...sizes }: Batch): Wanted[] {
  if (seed + count - 1 > SEED_RANGE[1]) throw new InputError(`the last seed would pass ${SEED_RANGE[1]}, the largest`);
  return Array.from({ length: count }, (_, offset) => ({ family, sizes, seed: seed + offset }));
}

function requireKnown({ family, sizes = {} }: Wanted, generator: Generator, problem: string): void {
  const families = Object.keys(generator.families);
  if (family !== undefined && !families.includes(family)) {
    const known = families.length > 0 ? `choose from ${families.join(', ')}` : 'it has one kind of instance';
    throw new InputError(`--family: ${problem} has no family "${family}"; ${known}`);
  }
  const size = Object.keys(sizes).find((name) => !Object.hasOwn(generator.sizes, name));
  if (size !== undefined) throw new InputError(`--${size}: the generator of ${problem} has no such size`);
}

async function writeAll(
  wanted: readonly Wanted[],
  generator: Generator,
  out: string,
  manifest?: string,
): Promise<void> {
  const byName = new Map(wanted.map((one) => [generator.nameOf(one), one]));
  const repeated = wanted.find((one) => byName.get(generator.nameOf(one)) !== one);
  if (repeated)
    throw new InputError(`${manifest}: ${generator.nameOf(repeated)} is listed twice; give one entry another seed`);
  atPath(out, () => mkdirSync(out, { recursive: true }));
  const writes = [...byName].map(
    ([name, one]) =>
      async () =>
        writeAtomically(join(out, `${name}.txt`), await generator.generate(one)),
  );
  await runInWindow(writes.values(), availableParallelism, new AbortController().signal);
  note(`wrote ${plural(wanted.length, 'instance')} to ${out}`);
}
