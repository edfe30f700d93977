import type { MarkEntry } from '../course/mark-book.ts';
import { readMarkFiles } from '../course/mark-files.ts';
import type { Student } from '../course/student.ts';
import { marksWith } from '../store/marking.ts';
import type { State } from '../store/state.ts';
import { someNames } from '../support/plural.ts';
import { warn } from './output.ts';

/** Reads `--marks`, and warns where the files overrule what is stored. With no roster, they can only name teams. */
export async function readGivenMarks(
  state: State,
  roster: readonly Student[],
  { marks, encoding = state.settings.encoding }: { readonly marks: readonly string[]; readonly encoding?: string },
): Promise<MarkEntry[]> {
  const stored = marksWith(state, roster, []);
  const teams = state.teams.map(({ name }) => ({ id: name, name: '', team: name, otherIds: [] }));
  const { rubric, reportPoints } = state.settings;
  const read = await readMarkFiles(marks, roster.length > 0 ? roster : teams, stored, {
    rubric,
    reportPoints,
    encoding,
    warn,
  });
  const entries = roster.length > 0 ? read : read.map((entry) => ({ ...entry, members: [], student: undefined }));
  const after = marksWith(state, roster, entries);
  const overruled = entries.filter(({ team, student, comment }) => {
    const [old, now] = [stored, after].map((book) => book.marksOf(team, student));
    const pairs = [
      [old.report, now.report],
      ...old.criteria.map(({ points }, at) => [points, now.criteria[at]?.points]),
    ];
    const oldComment = stored.sheetOf(team, student).comment;
    return (
      pairs.some(([before, given]) => before !== null && before !== given) ||
      (oldComment && (comment ?? oldComment) !== oldComment)
    );
  });
  if (overruled.length > 0)
    warn(
      `--marks goes over the stored marks or comment of ${someNames(overruled.map(({ team, student }) => student ?? team))}`,
    );
  return entries;
}
