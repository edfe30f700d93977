// Settings as plain data, for drawing flags, forms and the reference page.
import * as z from 'zod';
import { rowOf, SETTING_NAMES, type SettingName } from './choices.ts';
import type { Setting } from './setting.ts';

/** The control that a value needs. A `map` needs a form of its own. */
export type Field =
  | { readonly kind: 'number'; readonly min: number; readonly max: number; readonly isInteger: boolean }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'switch' | 'text' | 'list' | 'map' };

export interface SettingDescription extends Pick<Setting, 'help' | 'outdates' | 'role'> {
  readonly name: SettingName;
  readonly group: string;
  readonly field: Field;
  /** The default in words, unless it is nothing. */
  readonly defaultText: string | undefined;
}

export function describeSetting(name: SettingName): SettingDescription {
  const { type, help, group, outdates, role, default: byDefault, defaultText } = rowOf(name);
  const isWorthSaying = typeof byDefault === 'number' || typeof byDefault === 'string' || byDefault === true;
  return {
    name,
    group,
    help,
    field: fieldOf(type),
    defaultText: defaultText ?? (isWorthSaying ? String(byDefault) : undefined),
    outdates,
    role,
  };
}

/** The settings that someone of this role may change on the staff's page. */
export function settingsChangeableBy(role: NonNullable<Setting['role']>): SettingDescription[] {
  return SETTING_NAMES.map(describeSetting).filter(({ role: least }) => least === role || least === 'assistant');
}

function fieldOf(type: z.core.$ZodType): Field {
  if (type instanceof z.ZodNumber) {
    const { minValue, maxValue, format } = type;
    return { kind: 'number', min: minValue ?? 0, max: maxValue ?? Infinity, isInteger: format === 'safeint' };
  }
  if (type instanceof z.ZodEnum) return { kind: 'choice', choices: type.options.map(String) };
  if (type instanceof z.ZodBoolean) return { kind: 'switch' };
  if (type instanceof z.ZodString) return { kind: 'text' };
  if (type instanceof z.ZodArray) return { kind: 'list' };
  if (type instanceof z.ZodPipe) return fieldOf(type.out);
  // The first form of a union is the one that people type.
  if (type instanceof z.ZodUnion) return fieldOf(type.options[0]);
  return { kind: 'map' };
}
