import { exceptionLine, yamlText } from '../../course/exceptions.ts';
import { type Message, message } from '../../messages/message.ts';
import { kebabCase, type SettingName } from '../../settings/choices.ts';
import type { Submission } from '../../store/facts.ts';
import { namesPath } from '../../support/path-pattern.ts';
import type { Scored } from '../score-state.ts';
import { command } from './wording.ts';

/**
 * What a remedy can tell staff to do, each as a clause such as "run `depot-judge …`". These are the command line's
 * ways. The class site overrides those that it has a page for, so a rule words its remedy once for both.
 */
export class Steps {
  protected readonly scored: Scored;
  private readonly folder: string;
  private readonly isServed: boolean;

  constructor(scored: Scored) {
    this.scored = scored;
    this.folder = scored.state?.folder ?? 'DIR';
    this.isServed = scored.state?.settings.served ?? false;
  }

  run(...words: readonly string[]): Message {
    return message('step.run', { command: command(...words) });
  }

  /** Grades again with these flags. A table is only scored, and a server is restarted. */
  regrade(...flags: readonly string[]): Message {
    if (this.scored.state === undefined) return this.run('score', 'TABLE', ...flags);
    if (!this.isServed) return this.run('run', '--out', this.folder, ...flags);
    return message('step.restart', { command: command('serve', '--out', this.folder, ...flags) });
  }

  set(name: SettingName, value: string | number): Message {
    return this.regrade(`--${kebabCase(name)}`, String(value));
  }

  /** For a value that only staff know. The placeholder stands for it in a command, as in `--deadline TIME`. */
  correct(name: SettingName, placeholder: string): Message {
    return this.regrade(`--${kebabCase(name)}`, placeholder);
  }

  /** The directory plays its own copies, so a fixed file must be named again. */
  reload(name: 'problem' | 'instances' | 'roster' | 'baseline'): Message {
    const placeholder = name === 'problem' || name === 'instances' ? 'FOLDER' : 'FILE';
    return this.regrade(`--${name}`, this.scored.state?.settings.paths[name] ?? placeholder);
  }

  /** Makes the runs that ended in a judge error, or were disturbed, again. */
  retry(): Message {
    return this.regrade();
  }

  finishRuns(): Message {
    const words = ['run', '--out', this.folder];
    return this.isServed ? message('step.wait-or-run', { command: command(...words) }) : this.run(...words);
  }

  /** A formula that is safe for any values: the best gets full marks, and the worst half of them. */
  useSafeFormula(): Message {
    const { fullMarks, rules } = this.scored.board;
    const half = fullMarks.basis === 'highest' ? 50 : fullMarks.points / 2;
    const tie = rules.tie === undefined ? [] : ['--tie', String(2 * half)];
    return this.regrade('--formula', `${half} + ${half} * (z - worst) / (best - worst)`, ...tie);
  }

  /** A list under `ignore` replaces the stored one, so the line repeats that. */
  ignore(names: readonly string[]): Message {
    const all = [...(this.scored.state?.settings.ignore ?? []), ...names];
    return this.addLine(`ignore: [${all.map(yamlText).join(', ')}]`);
  }

  /** `ignore` goes by paths, and a bare `3` would take team 3's upload too. */
  ignoreInstances(names: readonly string[]): Message {
    const instances = this.scored.state?.settings.instances ?? [];
    const origins = instances.map(({ origin }) => origin);
    return this.ignore(
      instances.filter(({ name }) => names.includes(name)).map(({ origin }) => endOf(origin, origins)),
    );
  }

  allowLate(team: string): Message {
    return this.addLine(exceptionLine(team, 'late', 'allowed'));
  }

  countUpload(team: string, { origin }: Submission): Message {
    return this.addLine(exceptionLine(team, 'upload', origin));
  }

  setException(team: string, name: 'main' | 'penalty', value: string): Message {
    return this.addLine(exceptionLine(team, name, value));
  }

  changeException(team: string, name: 'main' | 'penalty' | 'upload' | 'deadline'): Message {
    return message('step.change-exception', { name, team });
  }

  /** A download's team is played from a file or folder that is named after it. */
  replaceProgram(team: string): Message {
    if (this.isServed) return message('step.upload-again');
    return message('step.put-program', { team, step: this.regrade('--update', team) });
  }

  showRun(team: string, instance: string): Message {
    return this.run('replay', this.folder, team, instance);
  }

  /** With no instances, on all the team's runs. */
  rule(team: string, instances: readonly string[], as: 'failed' | 'judged'): Message {
    const some = instances.length === this.scored.board.instances.length ? [] : instances;
    const where = some.flatMap((instance) => ['--instance', instance]);
    return this.run('review', this.folder, '--rule', team, ...where, '--as', as, '--reason', 'TEXT');
  }

  findCopies(): Message {
    return this.run('similar', this.folder);
  }

  mark(team: string): Message {
    return this.run('mark', this.folder, team, '--give', 'CRITERION=POINTS');
  }

  // What only the site can do names its page.

  markingPage(team: string): Message {
    return message('page.marking', { team });
  }

  teamlessPage(): Message {
    return message('page.named', { title: message('staff.people') });
  }

  private addLine(line: string): Message {
    return message('step.add-line', { line, step: this.regrade() });
  }
}

/** The shortest end of a path that names no other, with at least its folder. */
function endOf(path: string, all: readonly string[]): string {
  const parts = path.split(/[\\/]/);
  const ends = parts.slice(1).map((_, at) => parts.slice(-at - 2).join('/'));
  return ends.find((end) => all.every((other) => other === path || !namesPath(end, other))) ?? path;
}
