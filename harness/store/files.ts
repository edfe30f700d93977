/** What is stored under this version must open in every later release; see docs/run-directory.md. */
export const FORMAT_VERSION = 3;

/** Marks a run directory, and gives its format. */
export const MARKER_FILE = 'run.json';
export const SETTINGS_FILE = 'settings.jsonl';
export const SUBMISSIONS_FILE = 'submissions.jsonl';
export const RESULTS_FILE = 'results.jsonl';
export const DECISIONS_FILE = 'decisions.jsonl';
export const PAPERS_FILE = 'reports/reports.jsonl';
/** A migrated directory's first `run.json`, which tells what its format 1 results were made under. */
export const FORMAT_1_FILE = 'run-format-1.json';
/** The standings as `run` announced them. Only `verify` reads it: scores always come from the results. */
export const STANDINGS_FILE = 'standings.json';
export const REPORT_FILE = 'report.html';

/** The files that nothing but the directory's writer may replace. */
export const OWN_FILES = [
  MARKER_FILE,
  SETTINGS_FILE,
  SUBMISSIONS_FILE,
  RESULTS_FILE,
  DECISIONS_FILE,
  FORMAT_1_FILE,
  STANDINGS_FILE,
];
