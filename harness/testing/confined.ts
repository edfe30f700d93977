import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { EXAMPLE, scratch } from './cli.ts';
import { NOBODY } from './public-install.ts';
import { needs } from './tools.ts';
import { play } from './tournament.ts';

/** The sandbox is made in one way for root and in another for everyone else. */
export const USERS = ['this user', 'an ordinary user'];

/** Plays these programs as one of `USERS`, in the sandbox unless the flags say otherwise. */
export async function playAs(context, who, programs, flags = [], env = {}) {
  needs(context, 'linux', 'g++', 'bubblewrap');
  const folder = scratch({ 'instances/1.txt': EXAMPLE, ...programs });
  chmodSync(folder, 0o777);
  const drops = who === 'an ordinary user' && process.getuid() === 0;
  const asUser = drops ? { ...NOBODY, ...inject('publicInstall') } : {};
  const home = drops ? { HOME: folder, DEPOT_JUDGE_CACHE: join(folder, 'cache') } : {};
  const entrants = Object.keys(programs).filter((name) => !name.includes('/'));
  const sandbox = flags.includes('--sandbox') ? [] : ['--sandbox', 'required'];
  const args = [...entrants, '--instances', 'instances', ...sandbox, ...flags];
  return await play(folder, args, { env: { ...env, ...home }, ...asUser });
}
