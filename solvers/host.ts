import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { parseInstance2021 } from '../harness/problems/depot/edition-2021/instance-text.ts';
import type { Instance } from '../harness/problems/depot/instance.ts';
import { parseInstance } from '../harness/problems/depot/instance-text.ts';
import { formatPlan, type Plan } from '../harness/problems/depot/plan.ts';
import { processDeadline } from './deadline.ts';
import type { Strategy } from './strategy.ts';

/** Plays a strategy in this process and returns its plan's text. The time limit counts from the process's start. */
async function playStrategy(
  strategy: Strategy,
  instance: Instance,
  seed: number,
  timeLimitMs: number,
): Promise<string> {
  if (typeof strategy !== 'function') {
    throw new TypeError("a strategy's default export must be a function: (instance, { seed, deadline }) => plan");
  }
  const context = { seed, deadline: processDeadline(timeLimitMs), parameters: parametersOf(process.env) };
  const plan: Partial<Plan> | undefined = await strategy(instance, context);
  const { centres, stores, shipments } = plan ?? {};
  if (!Array.isArray(centres) || !Array.isArray(stores) || !Array.isArray(shipments)) {
    throw new TypeError('a strategy must return { centres, stores, shipments }, all three arrays');
  }
  return formatPlan(instance, { centres, stores, shipments });
}

function parametersOf(variables: NodeJS.ProcessEnv): Record<string, string | undefined> {
  const names = variables.DEPOT_PARAMETERS?.split(',') ?? [];
  return Object.fromEntries(names.map((name) => [name, variables[name]]));
}

/** Turns a strategy into a program like any team's: instance on standard input, plan on standard output. */
export async function hostStrategy(load: () => Promise<{ default: Strategy }>): Promise<void> {
  // An author's console.log must not end up in the plan.
  globalThis.console = new Console(process.stderr);
  try {
    const instance = parseEitherEdition(readFileSync(0));
    const { DEPOT_SEED = 1, DEPOT_TIME_LIMIT_MS = 1000 } = process.env;
    const text = await playStrategy((await load()).default, instance, Number(DEPOT_SEED), Number(DEPOT_TIME_LIMIT_MS));
    process.stdout.write(text, () => process.exit(0));
  } catch (error) {
    process.stderr.write(`${error instanceof Error ? error.stack : error}\n`, () => process.exit(1));
  }
}

/** The harness has validated the text already, for whichever problem is being played. */
function parseEitherEdition(text: Buffer): Instance {
  return /^\s*(\d+[ \t]+){3}\d/.test(text.toString('latin1', 0, 100)) ? parseInstance2021(text) : parseInstance(text);
}
