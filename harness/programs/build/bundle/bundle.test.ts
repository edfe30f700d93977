import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLE_PLAN, scratch } from '../../../testing/cli.ts';
import { openRunner, programFrom } from '../../../testing/local-runs.ts';
import { needs } from '../../../testing/tools.ts';
import { bundleBuiltIn, bundleFile } from './bundle-entrant.ts';

const printed = ({ failure, stdout }) => failure ?? String(stdout).trim();

test.for(['required', 'off'])(
  'with the sandbox %s, an upload cannot import a file outside it',
  async (sandbox, context) => {
    if (sandbox === 'required') needs(context, 'bubblewrap');
    const folder = scratch({ 'secret/key.json': '{ "word": "swordfish" }' });
    chmodSync(folder, 0o755);
    const outside = '../'.repeat(20) + folder.slice(1);
    const run = await openRunner(sandbox);
    const computed = `const x = process.argv[9] ?? 'key'; console.error(require('${outside}/secret/' + x + '.json'));`;
    const plain = `console.error(require('${outside}/secret/key.json'))`;
    const runs = await Promise.all([computed, plain].map((text) => run(programFrom({ 'a.js': text }))));
    expect(JSON.stringify(runs)).not.toContain('swordfish');
    expect(runs[0].failure.verdict).toMatch(/crashed|compile-error/);
    expect(runs[1].failure.detail).toMatch(/^a.js:1: error: .* is not among the team's files/);
  },
);

test('ordinary uploads run: computed paths, modules, TypeScript, the library and strategies', async () => {
  const plan =
    '{ centres: [0], stores: [0, 1, 2], shipments: [3, 4, 5].map((units, store) => ({ store, centre: 0, units })) }';
  const uploads = [
    [
      {
        'a.js':
          "require('./lib/one').n++; for (const x of ['one']) console.log(require('./lib/' + x + '.js').n, require('./lib/' + x).n);",
        'lib/one.js': 'exports.n = 1;',
      },
      '2 2',
    ],
    [
      { 'src/a.mjs': "await 0; console.log(import.meta.url.endsWith(process.argv[1]), typeof require('fs'));" },
      'true object',
    ],
    [
      {
        'A.TS': "import { n } from './b.js'; console.log(n);",
        'b.ts': 'export const n: number = 3;',
        'package.json': '{}',
      },
      '3',
    ],
    [
      {
        'why?.ts': `import { margin } from 'depot-judge';\nexport default (i) => { margin(i, 0, 0); return ${plan}; };`,
      },
      EXAMPLE_PLAN.trim(),
    ],
    [{ 'a.js': '\n)' }, { verdict: 'compile-error', detail: 'a.js:2: error: Unexpected ")"' }],
  ];
  const run = await openRunner();
  const runs = await Promise.all(uploads.map(([files]) => run(programFrom(files))));
  expect(runs.map(printed)).toEqual(uploads.map(([, expected]) => expected));
});

test.for([2048, 65_536])('JavaScript runs under a memory limit of %i MiB', async (memoryLimitMiB) => {
  const run = await openRunner();
  for (const program of [await bundleBuiltIn('empty'), programFrom({ 'a.js': 'console.log(1)' })]) {
    expect((await run(program, { memoryLimitMiB })).failure).toBeNull();
  }
});

test('a named file says which other files it took from the disk', async () => {
  const sources = {
    'alone.ts': "import { margin } from 'depot-judge'; import 'node:fs'; export default () => margin;",
    'borrows.js': "console.log(require('./lib/' + process.argv[2] + '.js'));",
    'lib/one.js': 'exports.n = 1;',
  };
  const folder = scratch(sources);
  const importsOf = async (name) =>
    (await bundleFile('TypeScript', join(folder, name), Buffer.from(sources[name]))).importedFiles;
  expect(await importsOf('alone.ts')).toEqual([]);
  expect(await importsOf('borrows.js')).toEqual([join(folder, 'lib/one.js')]);
});
