// Flags made from the table of settings.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { innermostIssues } from '../input/schema-issues.ts';
import { kebabCase, rowOf, SETTING_NAMES, type SettingName } from '../settings/choices.ts';
import { describeSetting, type SettingDescription } from '../settings/describe.ts';
import { integerIn, numberIn } from './options.ts';

/** A setting's flag. A command that gives it another sense or default says so in `wording`. */
export function settingFlag(
  name: SettingName,
  wording: Partial<Pick<SettingDescription, 'help' | 'defaultText'>> = {},
): Option {
  const { flag } = rowOf(name);
  const { help, defaultText, field } = { ...describeSetting(name), ...wording };
  const option = new Option(
    `--${kebabCase(name)}${flag === true ? '' : ` ${flag}`}`,
    defaultText === undefined ? help : `${help} (default: ${defaultText})`,
  );
  if (field.kind === 'choice') return option.choices(field.choices);
  if (field.kind === 'text') return option.argParser((text) => validated(name, text));
  if (field.kind === 'map') return option.argParser((text, earlier?: Lists) => withEntry(name, text, earlier));
  if (field.kind !== 'number') return option;
  const parse = (field.isInteger ? integerIn : numberIn)([field.min, field.max]);
  return option.argParser((text) => validated(name, parse(text)));
}

export function configFlag(): Option {
  return new Option(
    '--config <file>',
    'settings in YAML, which flags override (default: tournament.yaml, if there is one)',
  );
}

/** Adds every flag of the table that this command has, under its heading. */
export function addSettingFlags(command: Command, commandName: 'run' | 'serve'): Command {
  command.addOption(configFlag());
  for (const name of SETTING_NAMES) {
    const { flag, only = commandName, group, negation } = rowOf(name);
    if (flag === undefined || only !== commandName) continue;
    command.optionsGroup(`${group}:`).addOption(settingFlag(name));
    if (negation) command.option(`--no-${kebabCase(name)}`, negation);
  }
  return command;
}

/** The limits, for a command that plays programs outside a tournament of the user's. */
export function addLimitFlags(command: Command): Command {
  command.optionsGroup('Limits:');
  for (const name of ['timeLimit', 'memoryLimit', 'outputLimit', 'jobs', 'sandbox', 'compiler'] as const)
    command.addOption(settingFlag(name));
  return command;
}

type Lists = Readonly<Record<string, readonly string[]>>;

/** A map is given a key at a time, as `KEY=a,b`. The values of a key that is given again add up. */
function withEntry(name: SettingName, text: string, earlier: Lists = {}): Lists {
  const [, key, list] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Expected a name and its values, such as K=2 or K=2,3.');
  const values = list.split(',').map((value) => value.trim());
  if (values.includes('')) throw new InvalidArgumentError('Expected a value on each side of every comma.');
  return validated(name, { ...earlier, [key]: [...(Object.hasOwn(earlier, key) ? earlier[key] : []), ...values] });
}

function validated<Value>(name: SettingName, value: Value): Value {
  const { error } = rowOf(name).type.safeParse(value);
  if (error) throw new InvalidArgumentError(innermostIssues(error.issues)[0].message.replace(/^[^:]*: /, ''));
  return value;
}
