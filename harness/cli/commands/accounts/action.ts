import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type IssuedAccount, issueTokens } from '../../../server/accounts/issue.ts';
import { rememberAddress, rememberedAddress, signInLink } from '../../../server/accounts/links.ts';
import { accountsSheet } from '../../../server/accounts/sheet.ts';
import { readFacts } from '../../../store/read-facts.ts';
import { withTeamChanges } from '../../../store/team-changes.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { plural } from '../../../support/plural.ts';
import { unusedPath } from '../../../support/unused-path.ts';
import { note, print, printJson, warn } from '../../output.ts';

export interface AccountsFlags {
  readonly reset?: readonly string[];
  readonly out?: string;
  readonly url?: URL;
  readonly json?: boolean;
}

export async function accounts(folder: string, { reset = [], out, url, json }: AccountsFlags): Promise<void> {
  if (!existsSync(folder))
    throw new InputError(`${folder}: no such folder; start \`serve --out ${folder}\` first, which makes it`);
  const { settings, decisions } = readFacts(folder);
  const list = settings ? withTeamChanges(settings, decisions.all()) : { roster: [] };
  if (list.roster.length === 0)
    warn(`${folder} has no roster, so students have no accounts; give --roster to \`serve\``);
  if (url) rememberAddress(folder, 'public', url.origin + url.pathname);
  const address = rememberedAddress(folder);
  const linkOf = (token: string): string => (address === undefined ? '' : signInLink(address, token));
  const path = out ?? (json ? undefined : unusedPath('accounts.csv'));

  const issued = await issueTokens(folder, list, {
    reset,
    handOver: async (accounts) => {
      if (path !== undefined) await writeSheet(path, accounts, linkOf);
    },
  });

  if (json) printJson({ accounts: issued.map((account) => ({ ...account, link: linkOf(account.token) })) });
  if (issued.length === 0) {
    note('Everyone has a token already. They are stored only as hashes; --reset ID replaces a lost one.');
  } else if (path !== undefined) {
    (json ? note : print)(
      `Wrote ${plural(issued.length, 'new token')} to ${path}. It is the only copy; keep it private.`,
    );
    if (address === undefined) warn('the sheet has no links, since no address is known; give --url next time');
    else note(`The links lead to ${address}${url ? '' : '; --url gives another address'}.`);
  }
}

async function writeSheet(
  path: string,
  issued: readonly IssuedAccount[],
  linkOf: (token: string) => string,
): Promise<void> {
  if (existsSync(path))
    throw new InputError(`${path}: exists, and may hold the only copy of earlier tokens; choose another --out`);
  const content = await accountsSheet(issued, linkOf, /\.xlsx$/i.test(path) ? 'xlsx' : 'csv');
  atPath(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode: 0o600, flag: 'wx' });
  });
}
