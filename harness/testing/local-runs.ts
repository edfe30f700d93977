import { onTestFinished, vi } from 'vitest';
import { inspectHost } from '../execution/host.ts';
import { LocalRunner } from '../judge/local-runner.ts';
import { languageOf, languageTable } from '../programs/build/languages.ts';
import { programOf } from '../programs/build/program.ts';
import { contentHash } from '../support/hash.ts';
import { EXAMPLE, scratch } from './cli.ts';

/** A program of these files, whose main file is the first. */
export function programFrom(files, languages = languageTable()) {
  const [main] = Object.keys(files);
  const language = languageOf(main, languages, String(files[main]));
  const { name, build, run } = language;
  const sources = Object.keys(files).filter((path) => path === main || languageOf(path, languages) === language);
  const contents = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
  return programOf({ language: name, build, run, startIn: 'scratch', main, sources, rejection: null }, contents);
}

export function jobFor(program, limits = {}, input = EXAMPLE) {
  return {
    program,
    input: { hash: contentHash(input), text: Buffer.from(input) },
    limits: { timeLimitSeconds: 5, memoryLimitMiB: 256, outputLimitMiB: 8, ...limits },
    seed: 1,
  };
}

/** Runs programs in this process until the test ends. */
export async function openRunner(sandbox = 'auto') {
  const runner = new LocalRunner(await inspectHost(sandbox), 2);
  onTestFinished(() => runner.close());
  return (program, limits) => runner.execute(jobFor(program, limits));
}

/** Gives this test a cache of its own. */
export function useEmptyCache() {
  const folder = scratch();
  vi.stubEnv('DEPOT_JUDGE_CACHE', folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return folder;
}
