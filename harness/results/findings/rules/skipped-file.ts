import { teamOf } from '../../../course/match-uploader.ts';
import { SITE_RECORD } from '../../../intake/sites/site.ts';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { isWordProcessorFile, whyNeverNeeded } from '../../../programs/file-kinds.ts';
import { FLAWS } from '../../../programs/listing/entry.ts';
import { baseName, stemOf } from '../../../programs/paths.ts';
import { foldName } from '../../../support/fold-name.ts';
import { isIgnored } from '../../../support/path-pattern.ts';
import type { Rule } from '../rule.ts';

const PAPERWORK =
  /(\.(md|csv|tsv|ya?ml|json|html?|log|in|out|ans|ini|xml|rtf)|\/(readme|licen[cs]e|notes?|index)[^/]*)$/i;
const STAFF_DOCUMENT =
  /^(~\$|readme|notes?|assignment|homework|hw\d*\.|statement|instructions|rubric|grad(es|ing))|report/i;
const HARMLESS: readonly string[] = [FLAWS.litter, SITE_RECORD];

/** Nobody is left without a grade because a file of the download was skipped. */
export const skippedFile: Rule = (subject) => {
  const { teams, settings } = subject.state;
  const playing = new Set(subject.entrants.map(({ name }) => foldName(name)));
  const absent = teams.filter(({ absence }) => absence === 'no upload').map(({ name }) => name);
  const files = settings.skipped.filter(({ path, reason }) => {
    if (HARMLESS.includes(reason) || isIgnored(path, settings.ignore)) return false;
    const mayHoldCode = isWordProcessorFile(path) && !STAFF_DOCUMENT.test(baseName(path));
    if (!mayHoldCode && (whyNeverNeeded(path) || PAPERWORK.test(path))) return false;
    const label = stemOf(baseName(path));
    const owner = teamOf({ label, ids: [], name: null, team: null }, settings) ?? label;
    // An empty folder of a rostered team is plainly no upload.
    return !playing.has(foldName(owner)) && !(reason === FLAWS.empty && absent.includes(owner));
  });
  if (files.length === 0 || (settings.roster.length > 0 && absent.length === 0)) return [];
  const paths = files.map(({ path }) => path);
  const skipped = { files: firstNames(paths), reason: files[0].reason };
  return [
    {
      code: 'skipped-file',
      level: 'decide',
      teams: absent,
      facts: paths.map(baseName),
      message:
        absent.length > 0
          ? message('finding.skipped-file.teams', { ...skipped, teams: firstNames(absent) })
          : message('finding.skipped-file', skipped),
      remedy: (to) =>
        message('remedy.skipped-file', { regrade: to.correct('teams', 'DOWNLOAD'), ignore: to.ignore(paths) }),
    },
  ];
};
