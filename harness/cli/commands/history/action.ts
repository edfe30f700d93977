import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { isBuiltIn } from '../../../intake/upload.ts';
import { findTeam } from '../../../report/find-team.ts';
import { describeHistory } from '../../../report/history-text.ts';
import { viewHistory } from '../../../report/history-view.ts';
import { findVersion, versionName } from '../../../results/history/find-version.ts';
import type { Version } from '../../../results/history/history.ts';
import { readHistory } from '../../../results/history/read-history.ts';
import { sourceOf } from '../../../results/history/version-source.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { inertLines } from '../../../support/inert-text.ts';
import { plural } from '../../../support/plural.ts';
import { note, print, printJson } from '../../output.ts';

export interface HistoryFlags {
  readonly team?: string;
  readonly show?: string;
  readonly worst: number;
  readonly groupBy?: string;
  readonly where?: readonly string[];
  readonly source?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export function history(folder: string, flags: HistoryFlags): void {
  const { team, show, worst, groupBy, where = [], source, out } = flags;
  if (out !== undefined && source === undefined) throw new InputError('--out needs --source, the version to take out');
  const whole = readHistory(folder);
  if (source !== undefined) {
    takeOut(findVersion(whole, source), out);
    return;
  }
  const teams = [...new Set(whole.versions.map((version) => version.team))];
  const only = team === undefined ? undefined : teams[findTeam(teams, team, folder)];
  const versions = whole.versions.filter((version) => only === undefined || version.team === only);
  const focus = show === undefined ? newestOwn(versions) : findVersion(whole, show);
  if (focus === undefined) throw new InputError(`${folder}: no program has played there yet`);
  const view = viewHistory(whole, versions, { focus, worst, where, groupBy });
  if (flags.json) printJson(view);
  else print(describeHistory(view, groupBy));
}

/** A built-in strategy is usually there only to be measured against. */
function newestOwn(versions: readonly Version[]): Version | undefined {
  return versions.findLast(({ submission }) => !isBuiltIn(submission)) ?? versions.at(-1);
}

/** Never replaces a file: the likeliest one in the way is today's source. */
function takeOut(version: Version, out: string | undefined): void {
  const files = [...sourceOf(version)];
  if (out === undefined) {
    if (files.length > 1)
      throw new InputError(`${versionName(version)} has ${files.length} files; name a new folder with --out`);
    const [[, content]] = files;
    process.stdout.write(process.stdout.isTTY ? inertLines(content.toString()) : content);
    return;
  }
  if (existsSync(out)) throw new InputError(`${out}: already exists; choose another --out`);
  const isOneFile = files.length === 1 && extname(out) !== '';
  for (const [path, content] of files) {
    const target = isOneFile ? out : join(out, path);
    atPath(target, () => {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content, { flag: 'wx' });
    });
  }
  note(`Wrote ${plural(files.length, 'file')} of ${versionName(version)} to ${out}.`);
}
