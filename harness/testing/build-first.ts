import { execFileSync } from 'node:child_process';

/** Most tests start the built command, so however vitest is started, a stale dist/ is built again first. */
export default function buildFirst() {
  execFileSync(process.execPath, ['scripts/setup.js'], { stdio: 'inherit' });
}
