// Retakes the pictures in docs/ from a real tournament and the demo class. It needs Chromium, g++ and Python.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { execaNode } from 'execa';
// This also moves to the project's root, and builds what is stale.
import './setup.js';

const COMMAND = 'dist/harness/cli/main.js';
const ENTRANTS = [
  'lagrangian',
  'greedy',
  'solvers/examples/teams/example-best-pair.js',
  'solvers/examples/teams/example-from-zero.cpp',
  'solvers/examples/teams/example-nearest.py',
];
const RUN_SHOWN = 'team=greedy&instance=clustered-20x200-12';
const WINDOW = { viewport: { width: 1280, height: 720 }, locale: 'en-GB', colorScheme: 'light' };

const { launchChromium } = await import('../dist/harness/testing/browser.js');
const browser = await launchChromium();
const folder = mkdtempSync(join(tmpdir(), 'depot-judge-pictures-'));
try {
  await pictureReport();
  await pictureSite();
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}

async function pictureReport() {
  const out = join(folder, 'midterm');
  await execaNode(COMMAND, ['run', ...ENTRANTS, '--out', out]);
  const page = await browser.newPage(WINDOW);
  await page.goto(`${pathToFileURL(join(out, 'report.html'))}#${RUN_SHOWN}`);
  await page.locator('.map svg').nth(1).waitFor();
  // A finding would quote the temporary folder.
  await page.addStyleTag({ content: '#review, #charts, footer { display: none } :focus { outline: none }' });
  // The link scrolled to its run, which left the sticky headings over the heat map.
  await page.evaluate('scrollTo(0, 0)');
  await save(page, 'report');
}

async function pictureSite() {
  const server = execaNode(COMMAND, ['serve', '--demo', '--port', '0'], { reject: false });
  try {
    const page = await browser.newPage(WINDOW);
    await page.goto(await studentLink(server));
    await page.getByText('It is worse than upload').waitFor({ timeout: 120_000 });
    await save(page, 'class');
  } finally {
    server.kill('SIGINT');
    await server;
  }
}

async function studentLink(server) {
  for await (const line of createInterface(server.stdout)) {
    if (line.startsWith('Student: ')) return line.slice('Student: '.length);
  }
  throw new Error(`the demo did not start: ${(await server).stderr}`);
}

async function save(page, name) {
  await page.screenshot({ path: `docs/${name}.png`, fullPage: true });
  console.log(`Wrote docs/${name}.png`);
}
