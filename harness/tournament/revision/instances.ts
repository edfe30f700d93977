import { findInstances, type InstanceFile } from '../../problems/instance-files.ts';
import { instancePathOf } from '../../problems/named-instance.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import { InputError } from '../../support/errors.ts';
import { isIgnored } from '../../support/path-pattern.ts';
import type { Request } from './request.ts';

/** Naming an assignment's folder again reads its instances and answers again, unless others were chosen. */
export function keepsInstances({ options, stored, problem }: Request): boolean {
  if (options.instances !== undefined || stored?.problem.name !== problem.name) return false;
  return options.problem === undefined || problem.files.size === 0 || stored.paths.instances !== undefined;
}

/** The instances that are named, or else the stored ones, or else the problem's own. */
export function gatherInstances(request: Request): InstanceFile[] {
  const { options, stored, problem, listener } = request;
  const { ignore } = request.choices;
  const open = instanceReader(options.out ?? '');
  const path = options.instances === undefined ? problem.defaultInstances : instancePathOf(options.instances, problem);
  const instances =
    stored && keepsInstances(request)
      ? stored.instances.map((instance) => ({ ...open(instance), origin: instance.origin, size: instance.size }))
      : path && findInstances(path, problem, (file) => isIgnored(file, ignore), listener.warn);
  if (!instances && options.generatesInstances && problem.generator) return [];
  if (!instances) throw new InputError(`${problem.name} has no instances of its own; give --instances`);
  if (instances.every(({ origin }) => isIgnored(origin, ignore)))
    throw new InputError('"ignore" leaves no instance to play on');
  return instances;
}

/** The instances as settings list them. A bound that was computed stands where this machine knows none. */
export function listInstances(
  instances: readonly InstanceFile[],
  { problem, choices, facts }: Request,
): StoredInstance[] {
  const stored = facts.settings;
  const earlier = problem.computeBound && stored?.problem.name === problem.name ? stored.instances : [];
  const bounds = new Map(earlier.map(({ hash, bound }) => [hash, bound]));
  return instances.map((instance) => {
    const { name, origin, hash, answer, checking, size } = instance;
    return {
      name,
      origin,
      hash,
      answer,
      checking,
      size,
      features: choices.features.length > 0 ? firstValuesOf(instance, choices.features) : undefined,
      bound: problem.knownBound?.(instance) ?? bounds.get(hash) ?? null,
    };
  });
}

function firstValuesOf(instance: InstanceFile, names: readonly string[]): StoredInstance['features'] {
  const words =
    instance
      .text()
      .toString('utf8', 0, 4096)
      .match(/[^\s,;]+/g) ?? [];
  const values = words
    .slice(0, names.length)
    .map((word) => (Number.isFinite(Number(word)) ? Number(word) : word.slice(0, 40)));
  return Object.fromEntries(values.map((value, at) => [names[at], value]));
}
