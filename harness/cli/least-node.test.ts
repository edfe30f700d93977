import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile } from '../support/package-files.ts';
import { cli } from '../testing/cli.ts';

function onNode(version) {
  const pretence = `Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  return cli(['--version'], { env: { NODE_OPTIONS: `--import=data:text/javascript,${pretence}` } });
}

test('a Node outside `engines` gets one clear line', async () => {
  expect(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).engines.node).toBe('^20.19.0 || >=22.12.0');
  for (const version of ['18.20.4', '20.18.3', '21.7.3', '22.11.0']) {
    const stderr = `error: depot-judge needs Node 20.19, 22.12 or later, and this is Node ${version}\n`;
    expect(await onNode(version)).toMatchObject({ exitCode: 3, stdout: '', stderr });
  }
  for (const version of ['20.19.0', '22.12.0', '24.0.0']) expect((await onNode(version)).exitCode).toBe(0);
});
