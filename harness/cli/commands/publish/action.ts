import { describeFindings } from '../../../report/findings-text.ts';
import { publish, withdraw } from '../../../report/grades/publication.ts';
import { scoreForReport } from '../../../results/score-state.ts';
import { readFacts } from '../../../store/read-facts.ts';
import { stateOf } from '../../../store/state.ts';
import { InputError } from '../../../support/errors.ts';
import { inert } from '../../../support/inert-text.ts';
import { plural, someNames } from '../../../support/plural.ts';
import { deciderOf } from '../../decider.ts';
import { EXIT } from '../../exit.ts';
import { print, printJson, warn } from '../../output.ts';

export interface PublishFlags {
  readonly withdraw?: boolean;
  readonly by?: string;
  readonly json?: boolean;
}

export async function publishGrades(folder: string, flags: PublishFlags): Promise<void> {
  const facts = readFacts(folder);
  const answer = (json: object, text: string): void => (flags.json ? printJson(json) : print(text));
  if (flags.withdraw) {
    const wereOut = await withdraw(facts.decisions, deciderOf(flags));
    return answer(
      { published: false },
      wereOut ? 'Students no longer see the grades.' : 'The grades are not published.',
    );
  }
  const scored = scoreForReport(stateOf(facts, 'refuse'));
  if (scored.state.settings.roster.length === 0)
    throw new InputError(`${folder}: there are no students to publish to; give \`run --out ${folder}\` a --roster`);
  const outcome = await publish(facts.decisions, scored, deciderOf(flags));
  if ('obstacles' in outcome) {
    const { findings, reasons } = outcome.obstacles;
    process.exitCode = EXIT.rejected;
    const lines = [...describeFindings(findings), ...reasons.map((reason) => inert(`Provisional: ${reason}`))];
    return answer(
      { published: false, findings, reasons },
      [...lines, 'Nothing was published. Settle that first.'].join('\n\n'),
    );
  }
  const { grades } = outcome;
  const open = grades.filter(({ total }) => total === null).map(({ student }) => student);
  if (open.length > 0)
    warn(`${plural(open.length, 'student has', 'students have')} no total yet, and will see that: ${someNames(open)}`);
  answer(
    { published: true, grades },
    `Published ${plural(grades.length, 'grade')}. Each student sees their own on the class site.`,
  );
}
