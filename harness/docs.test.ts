import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { packageFile } from './support/package-files.ts';
import { BIN, scratch } from './testing/cli.ts';
import { needs } from './testing/tools.ts';

const read = (path) => readFileSync(packageFile(path), 'utf8');
const DOCS = readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...DOCS.map((name) => `docs/${name}`)];

test.for(PAGES.filter((page) => page.includes('guide-')))('%s works in an empty folder', async (page, context) => {
  needs(context, 'g++', 'bubblewrap');
  const bin = scratch({ 'depot-judge': `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n` });
  chmodSync(join(bin, 'depot-judge'), 0o755);
  const blocks = [...read(page).matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands]) => commands);
  expect(blocks.join('')).toContain('depot-judge');
  const { exitCode, stderr } = await execa('sh', ['-exc', blocks.join('')], {
    cwd: scratch(),
    env: { PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter) },
    stdin: 'ignore',
    reject: false,
  });
  expect(exitCode, stderr).toBe(0);
});

test('every link leads to a file and a heading that exist, and the README leads to every page', () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const withoutCode = (page) => read(page).replace(/^```.*?^```|`[^`]*`/gms, '');
  const broken = PAGES.flatMap((page) =>
    [...withoutCode(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return existsSync(packageFile(path)) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
  expect(DOCS.filter((name) => !read('README.md').includes(`docs/${name}`))).toEqual([]);
});
