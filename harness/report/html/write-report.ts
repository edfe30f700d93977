import { join } from 'node:path';
import { openStoredProblem } from '../../built-in/open-problem.ts';
import type { Problem } from '../../problems/problem.ts';
import type { History } from '../../results/history/history.ts';
import { historyAfterRun } from '../../results/history/read-history.ts';
import type { Scored } from '../../results/score-state.ts';
import { playsClass } from '../../store/class-uploads.ts';
import { REPORT_FILE } from '../../store/files.ts';
import { readFacts } from '../../store/read-facts.ts';
import { readFiles } from '../../store/stored-program.ts';
import { writeAtomically } from '../../support/write-file.ts';
import { collectPageData, type PageBudget } from './collect.ts';
import { htmlDocument } from './document.ts';
import type { PageData } from './page-data.ts';

/** Every tournament pays for its page, so that page shows little more than a course's 25 instances. */
const AFTER_RUN: PageBudget = { mappedInstances: 30, outputs: 1000, pictures: 30, drawingMs: 2000 };
const ON_REQUEST: PageBudget = { mappedInstances: 250, outputs: 5000, pictures: 2000, drawingMs: 120_000 };

/** Leaves a page in the run directory and returns its path. */
export async function writeRunReport(scored: Required<Scored>, problem: Problem, history?: History): Promise<string> {
  const path = join(scored.state.folder, REPORT_FILE);
  writeAtomically(path, htmlDocument(await collectPageData(scored, { problem, history, budget: AFTER_RUN })));
  return path;
}

/** The full page or, given a team's index, that team's feedback page. */
export async function renderPage(scored: Required<Scored>, team?: number, marks?: PageData['marks']): Promise<string> {
  const { folder, settings } = scored.state;
  const kept = { name: settings.problem.name, files: readFiles(folder, settings.problem.files) };
  const problem = await openStoredProblem(kept, { strict: settings.strict });
  try {
    const isOwnWork =
      team === undefined &&
      !playsClass(
        settings,
        scored.state.teams.flatMap(({ submissions }) => submissions),
      );
    const history = isOwnWork ? historyAfterRun(readFacts(folder), folder) : undefined;
    return htmlDocument({ ...(await collectPageData(scored, { problem, team, history, budget: ON_REQUEST })), marks });
  } finally {
    await problem.close();
  }
}
