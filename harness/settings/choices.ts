// The schemas and types that follow from the table. A choice is a setting whose value the run directory stores.
import * as z from 'zod';
import type { Setting } from './setting.ts';
import { TABLE } from './table.ts';

export { NONE } from './types.ts';

type Table = typeof TABLE;
export type SettingName = keyof Table;
type NameWith<Columns> = { [Name in SettingName]: Table[Name] extends Columns ? Name : never }[SettingName];
type Shape<Names extends SettingName> = { [Name in Names]: Table[Name]['type'] };
type Values<Names extends SettingName> = { [Name in Names]: z.output<Table[Name]['type']> };

export type ChoiceName = NameWith<{ stored: 'value' }>;
type DefaultedName = NameWith<{ stored: 'value'; default: unknown }>;
type StoredShape = Shape<DefaultedName> & {
  [Name in Exclude<ChoiceName, DefaultedName>]: z.ZodOptional<Table[Name]['type']>;
};

/** Every choice, with a value wherever the table has a default. */
export type Choices = Values<DefaultedName> & Partial<Values<Exclude<ChoiceName, DefaultedName>>>;
/** Settings as a user gives them: any may be left out. */
export type GivenSettings = Partial<Values<SettingName>>;
/** The same before validation, where a list may still be its only item. */
export type WrittenSettings = { readonly [Name in SettingName]?: z.input<Table[Name]['type']> };
/** What `tournament.yaml` can set. */
export type FileSettings = Omit<GivenSettings, NameWith<{ yaml: 'neither' }>>;
/** What `assignment.yaml` can set. */
export type AssignmentSettings = Pick<GivenSettings, NameWith<{ yaml: 'both' }>>;
/** What the staff's page can change. */
export type PageSettings = Pick<GivenSettings, NameWith<{ role: string }>>;

export const SETTING_NAMES = Object.keys(TABLE) as SettingName[];
export const CHOICE_NAMES = namesWhere<ChoiceName>(({ stored }) => stored === 'value');

export const GIVEN_SETTINGS = schemaOf(SETTING_NAMES).partial();
export const FILE_SETTINGS = schemaOf(namesWhere<keyof FileSettings>(({ yaml }) => yaml !== 'neither')).partial();
export const ASSIGNMENT_SETTINGS = schemaOf(
  namesWhere<keyof AssignmentSettings>(({ yaml }) => yaml === 'both'),
).partial();
export const PAGE_SETTINGS = schemaOf(namesWhere<keyof PageSettings>(({ role }) => role !== undefined)).partial();

export const DEFAULT_CHOICES = Object.fromEntries(
  CHOICE_NAMES.map((name) => [name, rowOf(name).default]).filter(([, value]) => value !== undefined),
) as Choices;

/** The choices in a stored line. One that the line is too old to have takes the value that was in effect then. */
export const CHOICES = z.object(
  Object.fromEntries(CHOICE_NAMES.map((name) => [name, storedTypeOf(rowOf(name))])) as StoredShape,
);

export function rowOf(name: SettingName): Setting & { readonly group: string } {
  return TABLE[name];
}

/** As a flag and the YAML files spell a setting's name. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function namesWhere<Name extends SettingName>(isWanted: (row: Setting) => boolean): Name[] {
  return SETTING_NAMES.filter((name): name is Name => isWanted(rowOf(name)));
}

function schemaOf<Name extends SettingName>(names: readonly Name[]): z.ZodObject<Shape<Name>, z.core.$strict> {
  return z.strictObject(Object.fromEntries(names.map((name) => [name, TABLE[name].type])) as Shape<Name>);
}

function storedTypeOf({ type, default: byDefault, formerly = byDefault }: Setting): z.ZodType {
  return formerly === undefined ? type.optional() : type.default(formerly);
}
