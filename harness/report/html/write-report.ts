import { join } from 'node:path';
import { REPORT_FILE } from '../../store/files.ts';
import { writeAtomically } from '../../support/write-file.ts';
import type { Scored } from '../../tournament/results.ts';
import { collectPageData } from './collect.ts';
import { htmlDocument } from './document.ts';

/** Every tournament pays for its page, so that page maps little more than a course's 25 instances. */
const MAPPED_AFTER_RUN = 30;
const MAPPED_ON_REQUEST = 250;

/** Leaves a page in the run directory and returns its path. */
export async function writeRunReport(scored: Required<Scored>): Promise<string> {
  const path = join(scored.state.folder, REPORT_FILE);
  writeAtomically(path, htmlDocument(collectPageData(scored, { mappedInstances: MAPPED_AFTER_RUN })));
  return path;
}

/** The full page or, given a team's index, that team's feedback page. */
export function renderPage(scored: Required<Scored>, team?: number): string {
  return htmlDocument(collectPageData(scored, { team, mappedInstances: MAPPED_ON_REQUEST }));
}
