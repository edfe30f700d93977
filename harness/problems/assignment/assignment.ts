// An assignment apart from the folder that it was read from, and its form as files in a run directory.
import * as z from 'zod';
import { type Program, programOf } from '../../programs/build/program.ts';
import { RECIPE } from '../../programs/build/recipe-schema.ts';
import { OBJECTIVES } from '../../scoring/formula.ts';
import { GROUP_RULE } from '../../scoring/groups.ts';
import { ASSIGNMENT_SETTINGS } from '../../settings/choices.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { causeOf, InputError } from '../../support/errors.ts';
import { COMPARISON } from '../checkers/comparison.ts';

export const PROGRAM_PROTOCOLS = ['kattis', 'testlib', 'cms', 'score-line'] as const;
const ROLES = ['checker', 'interactor', 'grader', 'generator', 'drawing'] as const;
export type Role = (typeof ROLES)[number];

export const CHECKER_LIMITS = { timeLimitSeconds: 10, memoryLimitMiB: 1024 } as const;

const DESCRIPTION_FILE = 'assignment.json';
const decimal = z.string().refine((text) => parseDecimal(text) === text);

/** Run directories hold this, so a field that is added needs a default. */
const DESCRIPTION = z.object({
  name: z.string(),
  layout: z.enum(['assignment', 'kattis']),
  objective: z.enum(OBJECTIVES),
  valueName: z.string(),
  protocol: z.enum([...PROGRAM_PROTOCOLS, 'module']),
  /** The built-in checker, where the assignment has no program for that. */
  comparison: COMPARISON.optional(),
  /** A package's own rules for the total. */
  groups: z.array(GROUP_RULE).optional(),
  /** The checker's or interactor's arguments after those of its protocol. */
  args: z.array(z.string()),
  /** The value by which the checker means that an output is rejected. */
  invalid: decimal.nullable(),
  /** For each call of one of the assignment's own programs. */
  limits: z.object({ timeLimitSeconds: z.number().positive(), memoryLimitMiB: z.int().positive() }),
  families: z.array(z.string()),
  /** The hash, where known, keeps a value from another instance of the same name. */
  bestKnown: z.array(z.object({ name: z.string(), hash: z.string().nullable(), value: decimal })),
  defaults: ASSIGNMENT_SETTINGS,
});

const STORED = DESCRIPTION.extend({
  recipes: z.partialRecord(z.enum(ROLES), RECIPE),
});

export interface Assignment extends z.infer<typeof DESCRIPTION> {
  readonly programs: { readonly [role in Role]?: Program | undefined };
}

/** An assignment as read from its folder, with the paths of the parts that a run directory keeps in other ways. */
export interface AssignmentFolder {
  readonly assignment: Assignment;
  readonly defaultInstances: string | undefined;
  readonly defaultTeams: string | undefined;
  readonly baseline: string | undefined;
}

export function filesOf({ programs, ...description }: Assignment): Map<string, Buffer> {
  const recipes = Object.fromEntries(ROLES.map((role) => [role, programs[role]?.recipe]));
  const files = new Map<string, Buffer>([[DESCRIPTION_FILE, Buffer.from(JSON.stringify({ ...description, recipes }))]]);
  for (const role of ROLES) {
    for (const { path, content } of programs[role]?.files ?? []) files.set(`${role}/${path}`, content);
  }
  return files;
}

export function assignmentOf(files: ReadonlyMap<string, Buffer>): Assignment {
  const { recipes, ...description } = readDescription(files);
  const program = (role: Role, recipe: z.infer<typeof RECIPE>): Program => {
    const own = [...files].filter(([path]) => path.startsWith(`${role}/`));
    return programOf(recipe, new Map(own.map(([path, content]) => [path.slice(role.length + 1), content])));
  };
  const programs = Object.fromEntries(ROLES.map((role) => [role, recipes[role] && program(role, recipes[role])]));
  return { ...description, programs };
}

function readDescription(files: ReadonlyMap<string, Buffer>): z.infer<typeof STORED> {
  try {
    // The files are written out to be built, and may come from anyone's run directory.
    const stray = [...files.keys()].find((path) => path.split(/[/\\]/).includes('..'));
    if (stray !== undefined) throw new Error(`the path ${stray} leaves its folder`);
    const { data, error } = STORED.safeParse(JSON.parse(String(files.get(DESCRIPTION_FILE))));
    if (data && !(data.comparison || data.recipes.checker || data.recipes.interactor))
      throw new Error('it has no checker');
    if (error) throw new Error(`"${error.issues[0].path.join('.')}": ${error.issues[0].message}`);
    return data;
  } catch (error) {
    throw new InputError(`the stored assignment cannot be read (${causeOf(error)}); give its folder with --problem`);
  }
}
