import { expect, test } from 'vitest';
import { bindExceptions, exceptionsByTeam, withException } from './team-exceptions.ts';

const rosterOf = (teams) => Object.entries(teams).map(([team, id]) => ({ id, team, name: '', otherIds: [] }));
const PENALTY = { penalty: 5 };
const BEFORE = { roster: rosterOf({ 1: 's1', 2: 's2' }), exceptions: { 1: PENALTY } };
const RENUMBERED = rosterOf({ 1: 's3', 2: 's1', 3: 's2' });

function revised(before, changes, isServed = true) {
  const { exceptionMembers, warnings, ...bound } = bindExceptions({ ...before, ...changes }, before, isServed);
  const rules = { ...before, ...changes, exceptionMembers };
  const questions = [...bound.questions];
  const teams = rules.roster.map(({ team }) => team);
  const byTeam = Object.fromEntries(exceptionsByTeam(teams, rules, (question) => questions.push(question)));
  return { rules, byTeam, warnings, questions };
}

test.each([true, false])('an exception follows a renamed team through later changes (served: %s)', (isServed) => {
  const renamed = revised(BEFORE, { roster: rosterOf({ Red: 's1', 2: 's2' }) }, isServed);
  expect([renamed.byTeam, renamed.questions]).toEqual([{ Red: PENALTY }, []]);
  expect(renamed.warnings).toEqual(['the exception for "1" was made for s1, now in "Red", and follows them']);
  expect(revised(renamed.rules, { roster: rosterOf({ Blue: 's1' }) }, isServed).byTeam).toEqual({ Blue: PENALTY });
});

test("a server's exception follows its people when other people take the name", () => {
  const { byTeam, questions } = revised(BEFORE, { roster: RENUMBERED });
  expect([byTeam, questions]).toEqual([{ 2: PENALTY }, []]);
});

test.each([
  ['it was edited too', { roster: RENUMBERED, exceptions: { 1: { penalty: 6 } } }, true],
  ['there is no server', { roster: RENUMBERED }, false],
  ['its people have left', { roster: rosterOf({ 1: 's3' }) }, true],
])("when other people take the name and %s, staff are asked, and a member's id answers", (_, changes, isServed) => {
  expect(revised(BEFORE, changes, isServed).questions).toEqual([
    expect.stringContaining('now the name of other people'),
  ]);
  const answered = revised(BEFORE, { ...changes, exceptions: { 1: {}, s3: PENALTY } }, isServed);
  expect([answered.byTeam, answered.questions]).toEqual([{ 1: PENALTY }, []]);
});

test('the exception of a team that has left stops nothing', () => {
  const { byTeam, questions } = revised(BEFORE, { roster: rosterOf({ 2: 's2' }) });
  expect([byTeam, questions]).toEqual([{}, []]);
});

test('after a renumbering, the page changes the exception of the team that it names', () => {
  const { rules } = revised(BEFORE, { roster: RENUMBERED });
  const set = (team, exception) => {
    const { byTeam, questions } = revised(rules, { exceptions: withException(rules, team, exception) });
    expect(questions).toEqual([]);
    return byTeam;
  };
  expect(set('1', { late: 'allowed' })).toEqual({ 1: { late: 'allowed' }, 2: PENALTY });
  expect(set('2', { penalty: 1 })).toEqual({ 2: { penalty: 1 } });
  expect(set('2', {})).toEqual({});
});
