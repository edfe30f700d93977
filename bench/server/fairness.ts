// What one team's upload costs another: in CPU time while a rush comes in, and in waiting behind a slow program.
import { strToU8, zipSync } from 'fflate';
import { ClassClient } from '../../harness/cli/commands/submit/client.ts';
import type { RunView } from '../../harness/server/shared/api.ts';
import { mean } from '../../harness/support/sum.ts';
import { emptyPlanProgram, median } from '../workbench.ts';
import { type Served, secondsOf, serve, tokensOf, uploadAndWait, writeRoster } from './served.ts';

const RUSHING_TEAMS = Number(process.env.RUSHING_TEAMS ?? 40);
const HEURISTIC_MS = 850;
/** 15% over the default time limit of a second. */
const TOO_SLOW_MS = 1150;
const QUICK_UPLOADS = 3;

/** A heuristic that stops by the wall clock, alone and then while every other team sends an archive and a PDF. */
export async function measureHeuristic(): Promise<void> {
  await withServer('heuristic', RUSHING_TEAMS + 1, async (served, [own, ...others]) => {
    const client = clientOf(served, own);
    const send = async (name: string): Promise<number> =>
      (await client.submit('main.cpp', Buffer.from(heuristic(name)))).id;
    const idle = (await client.judged(await send('idle'))).runs;

    const archives = others.map((_, team) => archiveOf(team));
    let rush: Promise<unknown> | undefined;
    const { runs } = await client.judged(await send('rush'), ({ runs }) => {
      if (runs.length > 0)
        rush ??= Promise.all(others.map((token, team) => rushIn(served, token, archives[team], team)));
    });
    if (rush === undefined) throw new Error('the heuristic had ended before the rush began');
    await rush;
    const share = (ms: number): string => `${((100 * ms) / mean(cpuOf(idle))).toFixed(1)}%`;
    console.log(`A heuristic on the wall clock, in a rush of ${RUSHING_TEAMS} archives and PDFs:`);
    console.log(
      `  ${share(mean(cpuOf(runs)))} of its idle CPU time (target 98%); its worst run, before any repeat, ${share(Math.min(...cpuOf(runs)))}`,
    );
  });
}

/** A quick upload on an idle server, and then while another team's upload times out on every instance. */
export async function measureOvertaking(): Promise<void> {
  await withServer('overtaking', 2, async (served, [slowTeam, quickTeam]) => {
    let made = 0;
    const quickTimes = async (): Promise<number[]> => {
      const times: number[] = [];
      while (times.length < QUICK_UPLOADS)
        times.push(await secondsOf(() => uploadAndWait(served, quickTeam, `// ${++made}\n${emptyPlanProgram()}`)));
      return times;
    };
    const idle = median(await quickTimes());

    const slow = clientOf(served, slowTeam);
    const { id } = await slow.submit('main.cpp', Buffer.from(emptyPlanProgram(TOO_SLOW_MS)));
    let behind: Promise<number[]> | undefined;
    await slow.judged(id, ({ runs }) => {
      if (runs.length > 0) behind ??= quickTimes();
    });
    if (behind === undefined) throw new Error('the slow upload had ended before the quick one was sent');
    const worst = Math.max(...(await behind));
    console.log(
      `A quick upload is scored in ${idle.toFixed(2)} s on an idle server, and in at most ${worst.toFixed(2)} s behind a slow one:`,
    );
    console.log(`  ${(worst - idle).toFixed(2)} time limits later (target 3)`);
  });
}

async function withServer(
  out: string,
  teams: number,
  measure: (served: Served, tokens: string[]) => Promise<void>,
): Promise<void> {
  writeRoster(teams);
  const served = await serve(out);
  try {
    await measure(served, await tokensOf(out));
  } finally {
    await served.stop();
  }
}

function clientOf({ address }: Served, token: string): ClassClient {
  return new ClassClient(new URL(address), token);
}

function cpuOf(runs: readonly RunView[]): number[] {
  return runs.map(({ cpuMs }) => cpuMs ?? 0);
}

/** The comment makes it a new program. */
function heuristic(name: string): string {
  const search = `auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(${HEURISTIC_MS});
  while (std::chrono::steady_clock::now() < end);`;
  return `// ${name}\n#include <chrono>\n${emptyPlanProgram().replace('int n, m;', `${search}\n  int n, m;`)}`;
}

async function rushIn(served: Served, token: string, archive: Buffer, team: number): Promise<void> {
  const client = clientOf(served, token);
  const [{ id }] = await Promise.all([
    client.submit('work.zip', archive),
    client.submitPaper('report.pdf', pdfOf(team)),
  ]);
  await client.judged(id);
}

function archiveOf(team: number): Buffer {
  const files = {
    'work/main.cpp': `// team ${team}\n${emptyPlanProgram()}`,
    'work/notes.txt': 'An example.\n'.repeat(5000),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))));
}

/** One blank A4 page. */
function pdfOf(team: number): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Count 1 /Kids [3 0 R] >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] >>',
  ];
  let text = `%PDF-1.4\n% team ${team}\n`;
  const offsets = objects.map((object, at) => {
    const offset = text.length;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const table = `xref\n0 4\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(`${text}${table}trailer\n<< /Size 4 /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF\n`);
}
