import { writeFileSync } from 'node:fs';
import { depotJudge, emptyPlanProgram, median } from '../workbench.ts';
import { secondsOf, serve, tokensOf, uploadAndWait, writeRoster } from './served.ts';

const ROUNDS = 3;
const BUSY_MS = 10;

/** One new file at a time, through each door in turn. */
export async function measureIdle(): Promise<void> {
  let made = 0;
  const newSource = (): string => `// ${++made}\n${emptyPlanProgram(BUSY_MS)}`;
  const newFile = (): string => {
    writeFileSync('main.cpp', newSource());
    return 'main.cpp';
  };
  writeRoster(1);
  const served = await serve('idle');
  try {
    const [token] = await tokensOf('idle');
    const times: Record<'run' | 'upload' | 'submit', number[]> = { run: [], upload: [], submit: [] };
    for (let round = 0; round < ROUNDS; round++) {
      times.run.push((await depotJudge('run', newFile(), '--no-report')).seconds);
      times.upload.push(await secondsOf(() => uploadAndWait(served, token, newSource())));
      times.submit.push((await depotJudge('submit', newFile(), '--server', served.address, '--token', token)).seconds);
    }
    const ratio = (own: number[]): string =>
      `${median(own).toFixed(2)} s, ${(median(own) / median(times.run)).toFixed(2)}×`;
    console.log(`One file with run: ${median(times.run).toFixed(2)} s`);
    console.log(
      `  upload to score: ${ratio(times.upload)} (target 1.15×); with the submit command: ${ratio(times.submit)}`,
    );
  } finally {
    await served.stop();
  }
}
