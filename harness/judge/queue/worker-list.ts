import type { Machine } from '../../store/facts.ts';
import { HARNESS_VERSION } from '../../support/package-files.ts';
import type { Job, Run } from '../runner.ts';
import { HEARTBEAT, type Heartbeat, PROTOCOL } from './messages.ts';

const SILENCE_MS = 6000;

/** What the coordinator knows of its workers. It says once how each differs from it or from the others. */
export class WorkerList {
  private readonly warn: (message: string) => void;
  private readonly heard = new Map<string, Heartbeat & { readonly at: number }>();
  private readonly toolchains = new Map<string, { readonly toolchain: string; readonly worker: string }>();
  private readonly warned = new Set<string>();

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  /** A worker is alive while its count of beats moves, so no two clocks are compared. */
  hear(heartbeats: Readonly<Record<string, string>>): void {
    for (const name of this.heard.keys()) if (!(name in heartbeats)) this.heard.delete(name);
    for (const [name, text] of Object.entries(heartbeats)) {
      const heartbeat = HEARTBEAT.parse(JSON.parse(text));
      if (heartbeat.beat !== this.heard.get(name)?.beat) this.heard.set(name, { ...heartbeat, at: performance.now() });
      const versions = `worker ${name} runs depot-judge ${heartbeat.version} and this is ${HARNESS_VERSION}`;
      if (heartbeat.protocol !== PROTOCOL) this.warnOnce(`${versions}; they cannot work together`);
      else if (heartbeat.version !== HARNESS_VERSION) this.warnOnce(versions);
    }
  }

  present(): string[] {
    const now = performance.now();
    return [...this.heard]
      .filter(([, { at, protocol }]) => now - at < SILENCE_MS && protocol === PROTOCOL)
      .map(([name]) => name);
  }

  /** The workers' answers to a probe, once all that are present have given one. */
  answers(probe: number): Machine[] | undefined {
    const answers = this.present().map((name) => this.heard.get(name)?.answer);
    const machines = answers.flatMap((answer) => (answer?.probe === probe ? answer.machine : []));
    return machines.length > 0 && machines.length === answers.length ? machines : undefined;
  }

  slots(): number {
    return this.present().reduce((sum, name) => sum + (this.heard.get(name)?.jobs ?? 0), 0);
  }

  compare({ program }: Job, { worker, toolchain, sandboxed, unenforced }: Run & { worker: string }): void {
    const { language } = program.recipe;
    if (!sandboxed) this.warnOnce(`worker ${worker} runs programs without a sandbox`);
    if (unenforced.includes('cpu-time')) this.warnOnce(`worker ${worker} cannot enforce: ${unenforced.join(', ')}`);
    if (toolchain === '') return;
    const first = this.toolchains.get(language) ?? { toolchain, worker };
    this.toolchains.set(language, first);
    if (first.toolchain !== toolchain) {
      this.warnOnce(
        `compilers differ for ${language}: worker ${first.worker} has ${first.toolchain}, worker ${worker} has ${toolchain}`,
      );
    }
  }

  warnOnce(message: string): void {
    if (!this.warned.has(message)) this.warn(message);
    this.warned.add(message);
  }
}
