import type { Runner } from '../harness/judge/runner.ts';
import { parseInstance } from '../harness/problems/depot/instance-text.ts';
import { formatPlan } from '../harness/problems/depot/plan.ts';

/**
 * Stands in for endless workers: it runs nothing, and answers with a plan that serves every store. Each answer is
 * made unlike all others by trailing white space, so that the coordinator has to compress and store every one.
 */
export function instantRunner(): Runner {
  let plan: Buffer | undefined;
  let answers = 0;
  return {
    window: 0,
    parallelism: 0,
    describe: async () => ({ toolchains: {}, sandboxed: true, unenforced: [] }),
    prepare: async () => {},
    close: async () => {},
    async execute({ input }) {
      plan ??= Buffer.from(oneUnitEach(input.text));
      const mark = (++answers).toString(2).replaceAll('0', ' ').replaceAll('1', '\t');
      return {
        failure: null,
        stdout: Buffer.concat([plan, Buffer.from(mark)]),
        stderr: '',
        buildLog: '',
        cpuMs: 1,
        wallMs: 1,
        memoryKiB: 1,
        toolchain: 'none',
        sandboxed: true,
        unenforced: [],
        worker: null,
      };
    },
  };
}

function oneUnitEach(instanceText: Buffer): string {
  const instance = parseInstance(instanceText);
  const centres = [...instance.centres.keys()];
  const stores = [...instance.stores.keys()];
  const shipments = stores.map((store) => ({ store, centre: instance.stores[store].x % centres.length, units: 1 }));
  return formatPlan(instance, { centres, stores, shipments });
}
