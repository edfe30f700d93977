import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile } from '../support/package-files.ts';
import { CHOICES, DEFAULT_CHOICES, rowOf, SETTING_NAMES } from './choices.ts';
import { settingsChangeableBy } from './describe.ts';
import { referencePage } from './reference.ts';

const shipped = (path) => readFileSync(packageFile('dist', path), 'utf8');

test('docs/settings.md is current; `npm run reference` rewrites it', () => {
  expect(readFileSync(packageFile('docs/settings.md'), 'utf8')).toBe(referencePage());
});

test.each(SETTING_NAMES)('the row of %s is consistent', (name) => {
  const { type, default: byDefault, formerly, stored, role, negation, flag } = rowOf(name);
  for (const value of [byDefault, formerly].filter((value) => value !== undefined)) {
    expect(type.parse(value)).toEqual(value);
    expect(stored).toBe('value');
  }
  if (role) expect(stored).toBe('value');
  if (negation) expect(flag).toBe(true);
});

test('the defaults that stored directories depend on have not changed', () => {
  expect(DEFAULT_CHOICES).toMatchObject({
    ...{ timeLimit: 1, memoryLimit: 256, outputLimit: 8, sandbox: 'auto', seed: 1, strict: false, floor: 'feasible' },
    ...{ programPoints: 75, reportPoints: 25, teamSize: 4, interval: 0, leaderboard: 'shown' },
  });
});

test('a stored line that lacks a setting still opens', () => {
  expect(CHOICES.parse({ timeLimit: 2 })).toMatchObject({ timeLimit: 2, memoryLimit: 256, samples: [] });
});

test('an instructor may change whatever an assistant may, and the limits too', () => {
  const names = (role) => settingsChangeableBy(role).map(({ name }) => name);
  expect(names('instructor')).toEqual(expect.arrayContaining([...names('assistant'), 'timeLimit']));
  expect(names('assistant')).toContain('interval');
  expect(names('assistant')).not.toContain('timeLimit');
  expect(names('instructor')).not.toContain('sandbox');
});

test("the library's shipped option types are spelled out", () => {
  const types = shipped('harness/settings/library-options.d.ts');
  expect(types).toContain('readonly samples?: string | ReadonlyArray<string>;');
  expect(types).toContain("readonly sandbox?: 'auto' | 'required' | 'off';");
  expect(types).toContain("readonly 'report-deadline'?: string;");
  expect(types).not.toMatch(/^import|\?: ;/m);
});

test('the shipped schemas list the keys of each YAML file', () => {
  const [tournament, assignment] = ['tournament', 'assignment'].map((name) =>
    JSON.parse(shipped(`schemas/${name}.schema.json`)),
  );
  expect(tournament.properties['time-limit']).toMatchObject({ type: 'number', minimum: 0.01, maximum: 3600 });
  expect(tournament.properties.ignore.anyOf).toMatchObject([{ type: 'string' }, { type: 'array' }]);
  expect(tournament.properties).not.toHaveProperty('fresh');
  expect(assignment.properties['team-size'].description).toBe('the most students in a team');
  expect(assignment.properties).toHaveProperty('checker');
  expect(assignment.properties).not.toHaveProperty('roster');
});
