import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { storedText } from '../stored-files.ts';
import { regrade } from '../wording.ts';

const NEEDS_NEWER = /only available (?:with .-std=c\+\+2|from C\+\+2)|C\+\+2\d extension|'std::ranges' has not been/;
const HAS_NEWER = /-std=(?:c|gnu)\+\+2/;

/** The C++ standard is our default, which the course may never have announced. */
export const newerStandard: Rule = (subject) => {
  const { state } = subject;
  const { compiler = 'g++ -O2 -std=c++17 -w -static' } = state.settings;
  if (HAS_NEWER.test(compiler)) return [];
  const teams = subject.entrants
    .filter(({ failures: [first] }) => first?.result.verdict === 'compile-error')
    .filter(({ failures: [{ result }] }) => NEEDS_NEWER.test(storedText(state, 'logs', result.buildLog) ?? ''))
    .map(({ name }) => name);
  if (teams.length === 0) return [];
  const newer = `${compiler.replace(/ -std=\S+/g, '')} -std=c++20`;
  return [
    {
      code: 'newer-standard',
      level: 'decide',
      teams,
      facts: compiler,
      message: `${someNames(teams)} used C++20 or later, which the compiler is not told to accept, and got 0.`,
      remedy: `If the course allows it: ${regrade(subject, '--compiler', newer)}`,
    },
  ];
};
