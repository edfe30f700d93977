// The generator and the drawing program, each of which prints its work.
import { InputError } from '../../support/errors.ts';
import { abnormalEnd } from '../checkers/abnormal-end.ts';
import type { Call } from '../checkers/call.ts';
import type { ProgramCaller } from '../checkers/program-caller.ts';
import type { Generator, Wanted } from '../generator.ts';
import type { Instance, Picture } from '../problem.ts';
import type { Assignment, Role } from './assignment.ts';
import { cleanText } from './clean-text.ts';

const PNG_SIGNATURE = '89504e470d0a1a0a';
const MOST_PICTURE_BYTES = 4_000_000;

/** Called as `generator SEED [FAMILY]`. */
export function generatorWith(caller: ProgramCaller, { families }: Assignment): Generator {
  const familyOf = ({ family }: Wanted): string[] => (families.length === 0 ? [] : [family ?? families[0]]);
  return {
    families: Object.fromEntries(families.map((family) => [family, ''])),
    sizes: {},
    nameOf: (wanted) => `${familyOf(wanted)[0] ?? 'seed'}-${wanted.seed}`,
    async generate(wanted) {
      const args = [String(wanted.seed), ...familyOf(wanted)];
      return cleanText(await printedBy(caller, 'generator', `for ${args.join(' ')}`, { args: () => args }));
    },
  };
}

/** Called as `drawing INPUT OUTPUT`. */
export async function drawWith(caller: ProgramCaller, instance: Instance, output: Buffer): Promise<Picture> {
  const content = await printedBy(caller, 'drawing', `on ${instance.name}`, {
    files: { input: instance.text(), output },
    args: (pathOf) => ['input', 'output'].map(pathOf),
  });
  const refusal = (cause: string): InputError => new InputError(`the drawing program ${cause} on ${instance.name}`);
  if (content.length > MOST_PICTURE_BYTES) throw refusal(`printed more than ${MOST_PICTURE_BYTES / 1e6} MB`);
  if (content.toString('hex', 0, 8) === PNG_SIGNATURE) return { type: 'image/png', content };
  const svg = content.toString().trim();
  if (!svg.startsWith('<') || !/<svg[\s>]/.test(svg)) throw refusal('printed neither SVG nor PNG');
  // Inside a page an SVG may leave out its namespace; as an image it shows nothing without.
  const named = /\sxmlns\s*=/.test(svg) ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return { type: 'image/svg+xml', content: Buffer.from(`${named}\n`) };
}

async function printedBy(caller: ProgramCaller, role: Role, occasion: string, call: Call): Promise<Buffer> {
  const { ending } = await caller.call(role, call);
  const { exitCode, stdout, stderr } = ending;
  const abnormal = abnormalEnd(ending, caller.limits);
  if (abnormal === undefined && exitCode === 0 && stdout.length > 0) return stdout;
  const cause = abnormal ?? (exitCode === 0 ? 'printed nothing' : `ended with status ${exitCode}`);
  throw new InputError(`the ${role} program ${cause} ${occasion}\n${stderr.slice(-1000)}`.trim());
}
