import { teamOf } from '../../../course/match-uploader.ts';
import { SITE_RECORD } from '../../../intake/sites/site.ts';
import { isWordProcessorFile, whyNeverNeeded } from '../../../programs/file-kinds.ts';
import { FLAWS } from '../../../programs/listing/entry.ts';
import { baseName, stemOf } from '../../../programs/paths.ts';
import { foldName } from '../../../support/fold-name.ts';
import { isIgnored } from '../../../support/path-pattern.ts';
import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { ignoring, regrade } from '../wording.ts';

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
  const loss = absent.length > 0 ? `${someNames(absent)} got 0 for no upload` : 'whoever sent it has no grade';
  return [
    {
      code: 'skipped-file',
      level: 'decide',
      teams: absent,
      facts: paths.map(baseName),
      message: `${someNames(paths)} in the download was skipped (${files[0].reason}), and ${loss}.`,
      remedy:
        `If it is a program, name it after its team, add its language or list it in the log, and run ` +
        `${regrade(subject, '--teams', 'DOWNLOAD')}. If not, ${ignoring(subject, paths)}`,
    },
  ];
};
