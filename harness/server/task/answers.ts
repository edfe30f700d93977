import { because } from '../../messages/explained.ts';
import { groupScores } from '../../results/group-scores.ts';
import { numberOf } from '../../results/results.ts';
import { uploadBehind } from '../../store/counted-uploads.ts';
import { samplesOf } from '../../store/samples.ts';
import type { Classroom, Member } from '../classroom.ts';
import type { AnswersView, AnswerView } from '../shared/task-api.ts';
import { reasonForStudents } from '../views/secret-detail.ts';
import { snapshotFor } from '../views/submission-view.ts';

/** The team's answer that counts on each instance. `urlOf` gives where an instance is downloaded. */
export function answersView(classroom: Classroom, me: Member, urlOf: (instance: string) => string): AnswersView {
  const { live, settings } = classroom;
  const { instances } = live.now().state;
  const team = live.now().teamNamed(me.team);
  const snapshot = snapshotFor(classroom, me);
  const { scores, total } = snapshot.scoreOf(
    me.team,
    instances.map((_, at) => team?.results[at]),
  );
  const samples = samplesOf(settings);
  const answers = instances.map(({ name }, at): AnswerView => {
    const result = team?.results[at];
    const verdict = team?.submission ? (result?.verdict ?? null) : 'no-answer';
    const isGiven = team && result && verdict !== 'no-answer';
    return {
      instance: name,
      url: urlOf(name),
      verdict,
      value: numberOf(result?.value),
      score: scores[at],
      upload: isGiven ? (uploadBehind(team, result)?.id ?? null) : null,
      ...because(isGiven ? reasonForStudents(result, samples.has(name)) : ''),
    };
  });
  const groups = team?.submission ? groupScores(snapshot.state, team.results) : undefined;
  return { answers, groups, total, outOf: snapshot.board.outOf, valueName: settings.problem.valueName };
}
