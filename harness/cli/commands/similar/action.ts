import { realpathSync } from 'node:fs';
import { english } from '../../../messages/english.ts';
import type { UploadedFile } from '../../../programs/uploaded-files.ts';
import { findTeam } from '../../../report/find-team.ts';
import type { Ranking } from '../../../similar/api.ts';
import { pairsFile } from '../../../similar/pairs-file.ts';
import { describeRanking } from '../../../similar/ranking-text.ts';
import { Similarity } from '../../../similar/similarity.ts';
import { readStarterCode } from '../../../similar/source/starter.ts';
import { handedOutStarter } from '../../../store/handouts.ts';
import { readState, type State } from '../../../store/state.ts';
import { InputError } from '../../../support/errors.ts';
import { note, print, printJson, warn } from '../../output.ts';
import { writeOutputFile } from '../../output-file.ts';
import { runFolder } from '../../run-folder.ts';

export interface SimilarFlags {
  readonly starter?: readonly string[];
  readonly against?: readonly string[];
  readonly team?: readonly string[];
  readonly top?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const TOP = { read: 15, json: 5000 };
/** Each pair in the file holds both programs. */
const MOST_IN_FILE = 200;

export async function similar(folder: string, flags: SimilarFlags): Promise<void> {
  const { starter: starters = [], team: teams = [], top, out, json } = flags;
  if (teams.length > 2) throw new InputError('--team may be given once, or twice for a pair');
  if (out !== undefined && !/\.html?$/i.test(out))
    throw new InputError(`${out}: --out writes a web page, so its name must end in .html`);
  const state = readState(folder);
  const against = earlierYears(folder, flags.against ?? []);
  const starter: UploadedFile[] = [state, ...against].flatMap(handedOutStarter);
  if (state.settings.starter !== undefined && starters.length === 0 && handedOutStarter(state).length === 0)
    warn(
      `the class's starter is not at ${state.settings.starter}, so its code may look copied; name it with --starter`,
    );
  for (const path of starters) starter.push(...(await readStarterCode(path, state)));

  const similarity = await Similarity.of(state, { starter, against });
  const [one, other] = teams.map((team) => findTeam(similarity.names, team, folder));
  if (one !== undefined && one === other) throw new InputError(`--team names "${teams[0]}" twice; a pair is two teams`);
  const ranking = (most: number): Ranking =>
    other === undefined ? similarity.ranking(most, one) : similarity.only(one, other);

  const listed = ranking(top ?? (json ? TOP.json : TOP.read));
  if (json) printJson({ ...listed, notes: listed.notes.map(english) });
  else print(describeRanking(listed));
  if (out !== undefined)
    writeOutputFile(
      out,
      await pairsFile(similarity, ranking(Math.min(top ?? TOP.read, MOST_IN_FILE)), folder),
      starters,
    );
  else if (!json && listed.pairs.length > 0) note('To see them side by side, add --out pairs.html');
}

/** A directory that came twice would make all its code look shared. */
function earlierYears(folder: string, paths: readonly string[]): State[] {
  const seen = new Set([realpathSync(folder)]);
  return paths.map(runFolder).map((path) => {
    const state = readState(path);
    if (seen.has(realpathSync(path))) throw new InputError(`${path}: this run directory is named twice`);
    seen.add(realpathSync(path));
    return state;
  });
}
