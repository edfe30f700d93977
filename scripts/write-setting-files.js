// Writes the parts of dist/ that come from the table of settings: the library's option types, and the YAML files' schemas.
import { mkdirSync, writeFileSync } from 'node:fs';

/** Call it once tsc has filled dist/. */
export async function writeSettingFiles() {
  const { jsonSchemaOf, libraryOptionTypes } = await import('../dist/harness/settings/reference.js');
  const { TOURNAMENT_YAML } = await import('../dist/harness/tournament/config.js');
  const { ASSIGNMENT_YAML } = await import('../dist/harness/problems/assignment/assignment-yaml.js');
  writeFileSync('dist/harness/settings/library-options.d.ts', libraryOptionTypes());
  mkdirSync('dist/schemas');
  for (const [name, keys] of Object.entries({ tournament: TOURNAMENT_YAML, assignment: ASSIGNMENT_YAML })) {
    const schema = { title: `${name}.yaml of depot-judge`, ...jsonSchemaOf(keys) };
    writeFileSync(`dist/schemas/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}
