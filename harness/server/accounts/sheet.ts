import { renderBook } from '../../report/sheets/render-book.ts';
import { sheetOf } from '../../report/sheets/sheet.ts';
import type { IssuedAccount } from './issue.ts';

/** New tokens, laid out for a mail merge. */
export function accountsSheet(
  issued: readonly IssuedAccount[],
  linkOf: (token: string) => string,
  format: 'csv' | 'xlsx',
): ReturnType<typeof renderBook> {
  const sheet = sheetOf('Accounts', issued, [
    { title: 'id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'email', value: ({ email }) => email },
    { title: 'team', value: ({ team }) => team },
    { title: 'token', value: ({ token }) => token },
    { title: 'link', value: ({ token }) => linkOf(token) },
    { title: 'role', value: ({ role }) => role },
  ]);
  return renderBook({ sheets: [sheet], notes: [] }, format);
}
