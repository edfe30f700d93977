import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Rule } from '../rule.ts';
import { mainSourceOf, storedText } from '../stored-files.ts';

const NEEDS_NEWER = /only available (?:with .-std=c\+\+2|from C\+\+2)|C\+\+2\d extension|'std::ranges' has not been/;
const NEWER_MEMBER = /no member named '(contains|starts_with|ends_with)'/;
const NEWER_HEADER = /^\s*#\s*include\s*<(concepts|ranges|span|bit|format|numbers|compare)>/m;
const HAS_NEWER = /-std=(?:c|gnu)\+\+2/;

/** The C++ standard is our default, which the course may never have announced. */
export const newerStandard: Rule = (subject) => {
  const { state } = subject;
  const { compiler = 'g++ -O2 -std=c++17 -w -static' } = state.settings;
  if (HAS_NEWER.test(compiler)) return [];
  const teams = subject.entrants
    .filter(({ failures: [first] }) => first?.result.verdict === 'compile-error')
    .filter(({ submission, failures: [{ result }] }) => {
      const log = storedText(state, 'logs', result.buildLog) ?? '';
      return (
        NEEDS_NEWER.test(log) || NEWER_MEMBER.test(log) || NEWER_HEADER.test(mainSourceOf(state, submission) ?? '')
      );
    })
    .map(({ name }) => name);
  if (teams.length === 0) return [];
  const newer = `${compiler.replace(/ -std=\S+/g, '')} -std=c++20`;
  return [
    {
      code: 'newer-standard',
      level: 'decide',
      teams,
      facts: compiler,
      message: message('finding.newer-standard', { teams: firstNames(teams) }),
      remedy: (to) => message('remedy.newer-standard', { step: to.set('compiler', newer) }),
    },
  ];
};
