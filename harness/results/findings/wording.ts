// The phrases and commands that findings share.
import { yamlText } from '../../course/exceptions.ts';
import { plural } from '../../support/plural.ts';
import { shellWord } from '../../support/shell-word.ts';
import type { Scored } from '../score-state.ts';
import type { Case } from './cases.ts';

const LONGEST_QUOTE = 160;

/** Such as "On a-1" or "On a-1 (and 2 more instances)". */
export function onInstances([first, ...others]: readonly Case[]): string {
  return `On ${first.column.name}${others.length > 0 ? ` (and ${plural(others.length, 'more instance')})` : ''}`;
}

export function points(score: number): string {
  return plural(Number(score.toFixed(2)), 'point');
}

/** The first line of a program's or a checker's words, shortened. */
export function quoted(text: string): string {
  const [line] = text.trim().split('\n');
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}

export function command(...words: readonly string[]): string {
  return `\`depot-judge ${words.map(shellWord).join(' ')}\``;
}

/** The command that grades again with these flags. A table is only scored, and a server is restarted. */
export function regrade({ state }: Scored, ...flags: readonly string[]): string {
  if (state === undefined) return command('score', 'TABLE', ...flags);
  return command(state.settings.served ? 'serve' : 'run', '--out', state.folder, ...flags);
}

/** The directory plays its own copy of the assignment, so a fixed one must be named again. */
export function regradeProblem(scored: Required<Scored>): string {
  return regrade(scored, '--problem', scored.state.settings.paths.problem ?? 'FOLDER');
}

export function withConfigLine(scored: Scored, line: string): string {
  return `add \`${line}\` to tournament.yaml and run ${regrade(scored)}`;
}

/** A list under `ignore` replaces the stored one, so the line repeats that. */
export function ignoring(scored: Required<Scored>, names: readonly string[]): string {
  return withConfigLine(scored, `ignore: [${[...scored.state.settings.ignore, ...names].map(yamlText).join(', ')}]`);
}

export function replay({ state }: Required<Scored>, team: string, instance: string): string {
  return command('replay', state.folder, team, instance);
}

export function ruleFailed({ state }: Required<Scored>, team: string, instance?: string): string {
  const where = instance === undefined ? [] : ['--instance', instance];
  return command('review', state.folder, '--rule', team, ...where, '--as', 'failed', '--reason', 'TEXT');
}

/** A download's team is played from a file or folder that is named after it. */
export function updating(scored: Required<Scored>, team: string): string {
  if (scored.state.settings.served) return 'have the team upload it again';
  return `put its program in a folder named ${team} and run ${regrade(scored, '--update', team)}`;
}

/** A formula that is safe for any values: the best gets full marks, and the worst half of them. */
export function safeFormula(scored: Scored): string {
  const { points: full, basis } = scored.board.fullMarks;
  const half = basis === 'highest' ? 50 : full / 2;
  const formula = `${half} + ${half} * (z - worst) / (best - worst)`;
  const tie = scored.board.rules.tie === undefined ? [] : ['--tie', String(2 * half)];
  return regrade(scored, '--formula', formula, ...tie);
}
