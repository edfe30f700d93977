// Every rule of the review. Findings are listed in this order, which puts causes before their effects.

import type { BoardRule, Rule } from './rule.ts';
import { ambiguousIgnore } from './rules/ambiguous-ignore.ts';
import { answerLeftOut } from './rules/answer-left-out.ts';
import { attemptNotDownloaded } from './rules/attempt-not-downloaded.ts';
import { barelyLate } from './rules/barely-late.ts';
import { baselineUnbeaten } from './rules/baseline-unbeaten.ts';
import { baselineWins } from './rules/baseline-wins.ts';
import { belowFailure } from './rules/below-failure.ts';
import { bestIsZero } from './rules/best-is-zero.ts';
import { bestKnownBeaten } from './rules/best-known-beaten.ts';
import { chosenFileFails } from './rules/chosen-file-fails.ts';
import { constantValue } from './rules/constant-value.ts';
import { damagedDownload } from './rules/damaged-download.ts';
import { distantDeadline } from './rules/distant-deadline.ts';
import { disturbedRuns } from './rules/disturbed-runs.ts';
import { divisionByZero } from './rules/division-by-zero.ts';
import { dominantInstance } from './rules/dominant-instance.ts';
import { earlierUpload } from './rules/earlier-upload.ts';
import { emptyInstance } from './rules/empty-instance.ts';
import { extraEntrant } from './rules/extra-entrant.ts';
import { favourMovesOthers } from './rules/favour-moves-others.ts';
import { fileLeftOut } from './rules/file-left-out.ts';
import { flatPoints } from './rules/flat-points.ts';
import { fullMarks } from './rules/full-marks.ts';
import { groupsNotApplied } from './rules/groups-not-applied.ts';
import { guessedEncoding } from './rules/guessed-encoding.ts';
import { guessedMain } from './rules/guessed-main.ts';
import { identicalUploads } from './rules/identical-uploads.ts';
import { instancesIgnored } from './rules/instances-ignored.ts';
import { junkAccepted } from './rules/junk-accepted.ts';
import { manyAbsent } from './rules/many-absent.ts';
import { manyLate } from './rules/many-late.ts';
import { mergedGroups } from './rules/merged-groups.ts';
import { missingLibrary } from './rules/missing-library.ts';
import { newerStandard } from './rules/newer-standard.ts';
import { newerVersion } from './rules/newer-version.ts';
import { noTeam } from './rules/no-team.ts';
import { outdatedMarks } from './rules/outdated-marks.ts';
import { outlier } from './rules/outlier.ts';
import { penaltySize } from './rules/penalty-size.ts';
import { python2 } from './rules/python-2.ts';
import { rejectionAsValue } from './rules/rejection-as-value.ts';
import { repeatedInstance } from './rules/repeated-instance.ts';
import { rulings } from './rules/rulings.ts';
import { sectionFolder } from './rules/section-folder.ts';
import { senderNotInTeam } from './rules/sender-not-in-team.ts';
import { sharedFailure } from './rules/shared-failure.ts';
import { skippedFile } from './rules/skipped-file.ts';
import { splitTeam } from './rules/split-team.ts';
import { leftOutOfLineUp } from './rules/teams-left-out.ts';
import { unenforced } from './rules/unenforced.ts';
import { unjudged } from './rules/unjudged.ts';
import { unsolvedInstance } from './rules/unsolved-instance.ts';
import { unusedExtension } from './rules/unused-extension.ts';
import { unusedWeight } from './rules/unused-weight.ts';
import { uploadIgnored } from './rules/upload-ignored.ts';
import { varyingResults } from './rules/varying-results.ts';
import { worseEarnsMore } from './rules/worse-earns-more.ts';
import { wrongDirection } from './rules/wrong-direction.ts';

/** For any run directory. */
export const RUN_RULES: readonly Rule[] = [
  unjudged,
  groupsNotApplied,
  disturbedRuns,
  leftOutOfLineUp,
  wrongDirection,
  rejectionAsValue,
  junkAccepted,
  bestKnownBeaten,
  rulings,
  outdatedMarks,
  noTeam,
  unenforced,
  unusedWeight,
  instancesIgnored,
  varyingResults,
];

/** Only for a class. */
export const CLASS_RULES: readonly Rule[] = [
  baselineWins,
  constantValue,
  outlier,
  missingLibrary,
  newerStandard,
  python2,
  sharedFailure,
  unsolvedInstance,
  emptyInstance,
  repeatedInstance,
  sectionFolder,
  guessedMain,
  newerVersion,
  guessedEncoding,
  damagedDownload,
  fileLeftOut,
  answerLeftOut,
  skippedFile,
  ambiguousIgnore,
  uploadIgnored,
  earlierUpload,
  chosenFileFails,
  manyLate,
  barelyLate,
  unusedExtension,
  distantDeadline,
  manyAbsent,
  splitTeam,
  attemptNotDownloaded,
  senderNotInTeam,
  mergedGroups,
  extraEntrant,
  penaltySize,
  favourMovesOthers,
  identicalUploads,
];

/** Also for a table of values. */
export const BOARD_RULES: readonly BoardRule[] = [
  worseEarnsMore,
  divisionByZero,
  bestIsZero,
  baselineUnbeaten,
  belowFailure,
  flatPoints,
  fullMarks,
  dominantInstance,
];
