import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../support/package-files.ts';
import { launchChromium } from '../../testing/browser.ts';
import { openClass } from '../../testing/class-server.ts';
import { cli } from '../../testing/cli.ts';
import { visit } from '../../testing/site-visitor.ts';
import { needs } from '../../testing/tools.ts';

const example = (path) => readFileSync(packageFile('solvers/examples', path), 'utf8');
const MARKUP = '# </script><img src=x onerror=alert(1)>';

test('staff find a copy on the site and in the file, and a student cannot', { timeout: 300_000 }, async (context) => {
  needs(context, 'chromium', 'python3');
  const roster = 'team,member\nalpha,a1\n第 2/3 組,b1\ngamma,c1\n';
  const { address, cwd, out, a1, b1, c1, staff } = await openClass({}, { 'roster.csv': roster });
  await a1.score(example('teams/example-nearest.py'), 'main.py');
  await b1.score(`${MARKUP}\n${example('disguised-copy.py')}`, 'mine.py');
  expect((await staff.get('similar')).teams).toBe(2);
  await c1.score(example('teams/example-best-pair.js'), 'main.js');
  for (const route of ['similar', 'similar/pair', 'similar/pair.html'])
    expect((await a1.ask('GET', `${route}?a=alpha&b=gamma`)).status).toBe(403);
  expect((await staff.ask('GET', 'similar/pair?a=alpha&b=gama')).body.error).toContain('gamma');

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, faults, open, sees, press, expectAccessible } = await visit(browser, address, staff);
  await open('similar');
  await sees('Compared 3 teams and 3 uploads.');
  await expectAccessible('similar-list');
  await page.getByRole('link', { name: 'alpha and 第 2/3 組' }).click();
  await sees(MARKUP);
  await press('Next');
  await sees('Passage 2 of');
  expect(await page.locator('.listing:has(.chosen)').count()).toBe(2);
  await expectAccessible('similar-pair');

  const [saved] = await Promise.all([page.waitForEvent('download'), page.getByText('Save as a file').click()]);
  await saved.saveAs(join(cwd, 'pair.html'));
  expect(readFileSync(join(cwd, 'pair.html'), 'utf8')).not.toContain('gamma');

  // The command reads the directory that the server holds, gives the same pairs, and writes nothing there.
  const stored = () => readdirSync(out).map((name) => `${name} ${statSync(join(out, name)).size}`);
  const before = stored();
  const { stdout } = await cli(['similar', out, '--json', '--out', 'pairs.html'], { cwd });
  expect(JSON.parse(stdout).pairs).toEqual((await staff.get('similar')).pairs);
  expect(JSON.parse(stdout).pairs[0]).toMatchObject({ level: 'strong', source: { first: 'alpha' } });
  expect(stored()).toEqual(before);

  await page.context().setOffline(true);
  await page.goto(pathToFileURL(join(cwd, 'pairs.html')).href);
  await expectAccessible('similar-file-list');
  await page.getByRole('combobox').selectOption('zh-TW');
  await sees('已比對 3 支隊伍');
  await page.getByRole('link', { name: 'alpha 與 第 2/3 組' }).click();
  await sees(MARKUP);
  await expectAccessible('similar-file-pair');
  expect(faults).toEqual([]);
});
