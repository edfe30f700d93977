// The table of settings, written out for people: the reference page, and the library's option types.
import * as z from 'zod';
import { kebabCase, rowOf, SETTING_NAMES, type SettingName } from './choices.ts';
import { describeSetting, type Field } from './describe.ts';

const INTRODUCTION = `# Settings

<!-- Written by \`npm run reference\` from harness/settings/table.ts. -->

A setting has one name: \`--time-limit\` as a flag, \`time-limit\` in \`tournament.yaml\`, and \`timeLimit\` in
[the library](library.md). [Commands](commands.md#tournamentyaml) says where the file is looked for.

The library takes every setting. Unless it says otherwise, a setting is stored in the run directory, and stays in force
for later commands.

## Which value wins

The first of these that gives a value wins:

1. a flag;
2. \`tournament.yaml\`;
3. what you chose earlier, which the run directory stores;
4. \`assignment.yaml\`;
5. the default.

### A change on the staff's page

The newest change wins. Say \`tournament.yaml\` has \`interval: 30\`, and you set 60 on the page. It stays 60 after a
restart, and a warning says so. If you then write \`interval: 10\` in the file, it is 10.

\`run\` follows the same rule for the file. A flag of \`run\` always wins, since you may be regrading under the old limits
on purpose.

## Completion in an editor

The package ships a JSON Schema for each YAML file. An editor that uses the YAML language server reads it from a first
line like this one; for an assignment, name \`assignment.schema.json\`.

\`\`\`yaml
# yaml-language-server: $schema=node_modules/depot-judge/dist/schemas/tournament.schema.json
\`\`\`

The schemas know each key in the spelling below. depot-judge itself also reads \`timeLimit\` and \`Time_Limit\`.`;

const OUTDATES = {
  runs: 'A change runs every program again.',
  builds: 'A change runs again the programs that it builds differently.',
  checks: 'A change checks the stored outputs again.',
};
const STORED = { value: '', copy: 'Stored with a copy of its files.', no: 'Not stored.' };
const ROLES = { assistant: 'Any staff member', instructor: 'An instructor' };

export function referencePage(): string {
  const headings = [...new Set(SETTING_NAMES.map((name) => rowOf(name).group))];
  const sections = headings.flatMap((heading) => [
    `## ${heading}`,
    ...SETTING_NAMES.filter((name) => rowOf(name).group === heading).map(entryOf),
  ]);
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

function entryOf(name: SettingName): string {
  const { flag, negation, only, yaml, stored, outdates, role, manual, isPath } = rowOf(name);
  const { help, field, defaultText } = describeSetting(name);
  const key = kebabCase(name);
  const places = [
    flag && `\`--${key}${flag === true ? '' : ` ${flag}`}\`${only ? ` of \`${only}\`` : ''}`,
    yaml !== 'neither' && '`tournament.yaml`',
    yaml === 'both' && '`assignment.yaml`',
  ];
  const effects = [
    STORED[stored ?? 'no'],
    outdates && OUTDATES[outdates],
    role && `${ROLES[role]} may change it on the staff's page.`,
  ];
  const facts = [
    `Takes ${isPath && field.kind === 'text' ? 'a path' : valuesOf(field)}.${defaultText === undefined ? '' : ` Default: ${defaultText}.`}`,
    `Set in: ${places.filter(Boolean).join(', ')}.`,
    negation && `\`--no-${key}\`: ${negation}.`,
    effects.filter(Boolean).join(' '),
  ];
  const list = facts.filter(Boolean).map((fact) => `- ${fact}`);
  const link = manual === undefined ? '' : ` See [${manual.replace(/#.*/, '')}](${manual}).`;
  return [`### ${key}`, sentenceOf(help) + link, list.join('\n')].join('\n\n');
}

function valuesOf(field: Field): string {
  if (field.kind === 'number')
    return `${field.isInteger ? 'an integer' : 'a number'} from ${field.min} to ${field.max}`;
  if (field.kind === 'choice') return `one of ${field.choices.map((choice) => `\`${choice}\``).join(', ')}`;
  return { switch: 'true or false', text: 'a text', list: 'a list', map: 'a map' }[field.kind];
}

/** A phrase that starts with one of the setting's own values, such as `auto`, keeps its letter case. */
function sentenceOf(help: string): string {
  return `${help.replace(/^(?!auto\b|depot\b)./, (first) => first.toUpperCase())}.`;
}

/** The content of library-options.d.ts. Unlike the compiler's, it can be read without knowing zod. */
export function libraryOptionTypes(): string {
  const members = SETTING_NAMES.map((name) => {
    const { help, defaultText } = describeSetting(name);
    const comment = sentenceOf(help) + (defaultText === undefined ? '' : ` Default: ${defaultText}.`);
    return `  /** ${comment} */\n  readonly ${name}?: ${typeOf(jsonSchemaOf(rowOf(name).type), '  ')};`;
  });
  return `export interface SettingOptions {\n${members.join('\n')}\n}\n`;
}

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** What a user may write, where a list may also be its only item. */
export function jsonSchemaOf(type: z.ZodType): JsonSchema {
  return z.toJSONSchema(type, {
    io: 'input',
    target: 'draft-7',
    override({ zodSchema, jsonSchema }) {
      if (!(zodSchema instanceof z.ZodPipe) || typeof jsonSchema.items !== 'object') return;
      const { type, items, minItems } = jsonSchema;
      for (const key of ['type', 'items', 'minItems']) delete jsonSchema[key];
      jsonSchema.anyOf = [items as JsonSchema, { type, items, minItems }];
    },
  });
}

function typeOf(schema: JsonSchema, indent: string): string {
  const { anyOf, enum: words, items, properties, required, additionalProperties, type } = schema;
  const inner = (part: unknown, at = indent): string => typeOf(part as JsonSchema, at);
  if (anyOf) return anyOf.map((option) => inner(option)).join(' | ');
  if (words) return words.map((word) => `'${word}'`).join(' | ');
  if (items) return `ReadonlyArray<${inner(items)}>`;
  if (properties) {
    const deeper = `${indent}  `;
    const members = Object.entries(properties).map(
      ([key, value]) =>
        `${deeper}readonly ${propertyName(key)}${required?.includes(key) ? '' : '?'}: ${inner(value, deeper)};`,
    );
    return `{\n${members.join('\n')}\n${indent}}`;
  }
  if (additionalProperties) return `Readonly<Record<string, ${inner(additionalProperties)}>>`;
  return [type].flat().join(' | ').replace('integer', 'number');
}

function propertyName(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : `'${key}'`;
}
