import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { english } from '../../../messages/english.ts';
import type { Text } from '../../../messages/message.ts';
import { readTokens } from '../../../server/accounts/tokens.ts';
import { fillDemo, writeDemo } from '../../../server/demo/demo.ts';
import { type ClassServer, type Place, startServer } from '../../../server/start-server.ts';
import { kebabCase } from '../../../settings/choices.ts';
import { InputError } from '../../../support/errors.ts';
import { inert } from '../../../support/inert-text.ts';
import { plural } from '../../../support/plural.ts';
import { checkOptions, type Options } from '../../../tournament/options.ts';
import { withConfig } from '../../../tournament/with-config.ts';
import { EXIT } from '../../exit.ts';
import { interruptSignal } from '../../interrupt.ts';
import { note, print, warn } from '../../output.ts';

export interface ServeFlags extends Options, Place {
  readonly config?: string;
  readonly demo?: boolean;
}

const LOOPBACK = /^(localhost|127\.[\d.]+|::1)$/;

export async function serve({ config, demo, host, port, ...given }: ServeFlags): Promise<void> {
  const signal = interruptSignal();
  const options = demo ? await demoOptions(given) : await withConfig(given, config, note);
  if (options.out === undefined)
    throw new InputError('give --out DIR, the folder that keeps the uploads and results; or try --demo');
  let server: ClassServer | undefined;
  try {
    const listener = { note: (text: string) => note(inert(text)), warn: (text: Text) => warn(inert(english(text))) };
    server = await startServer(checkOptions({ ...options, signal }), { host, port }, listener);
    if (!LOOPBACK.test(host)) warn('tokens and uploads cross the network unencrypted; put HTTPS in front of it');
    await (demo ? announceDemo(server) : announce(server));
    if (!signal.aborted) await once(signal, 'abort');
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await server?.close();
  }
  if (!demo) note('Stopped. Every upload is kept; the same command carries on.');
  process.exit(EXIT.interrupted);
}

function announce({ address, classroom }: ClassServer): void {
  const { teams, instances } = classroom.live.now().state;
  print(address);
  note(`Serving ${plural(teams.length, 'team')} on ${plural(instances.length, 'instance')}. Ctrl-C stops it.`);
  if (readTokens(classroom.folder).length === 0)
    note(`Nobody can sign in yet: run \`depot-judge accounts ${classroom.folder}\` in another terminal.`);
}

async function demoOptions(given: Options): Promise<Options> {
  const own = (['out', 'roster', 'teams', 'problem', 'instances'] as const).find((name) => given[name] !== undefined);
  if (own) throw new InputError(`--demo makes its own class, so it takes no --${kebabCase(own)}`);
  const folder = mkdtempSync(join(tmpdir(), 'depot-judge-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return { ...(await writeDemo(folder)), ...given };
}

async function announceDemo(server: ClassServer): Promise<void> {
  const { student, staff } = await fillDemo(server);
  print(`${server.address}\nStudent: ${student}\nStaff:   ${staff}`);
  note(
    'To see grades go out, as staff: end the time under Final round, mark a report, settle the Review, and publish.',
  );
  note('This is an example class. Ctrl-C stops it, and removes it.');
}
