import { type Code, type Message, message } from '../../messages/message.ts';
import { firstNames } from '../../messages/names.ts';
import { Steps } from '../../results/findings/steps.ts';
import type { SettingName } from '../../settings/choices.ts';
import { settingsChangeableBy } from '../../settings/describe.ts';
import type { Submission } from '../../store/facts.ts';
import { foldersOf } from '../views/course-view.ts';

const SETTINGS = pageCalled('staff.settings', 'settings');
const PEOPLE = pageCalled('staff.people', 'people');
/** The settings that the page can change, each with the least role that may. */
const ON_PAGE = new Map(settingsChangeableBy('instructor').map(({ name, role }) => [name, role]));

/** The steps of a remedy that staff can take on the site. They name its controls by their labels, and link to them. */
export class SiteSteps extends Steps {
  override set(name: SettingName, value: string | number): Message {
    if (!ON_PAGE.has(name)) return super.set(name, value);
    return forSetting(name, message('step.set', { name: labelOf(name), value: String(value), page: SETTINGS }));
  }

  override correct(name: SettingName, placeholder: string): Message {
    if (!ON_PAGE.has(name)) return super.correct(name, placeholder);
    return forSetting(name, message('step.change', { name: labelOf(name), page: SETTINGS }));
  }

  override reload(name: 'problem' | 'instances' | 'roster' | 'baseline'): Message {
    const settings = this.scored.state?.settings;
    if (settings === undefined || name === 'baseline') return super.reload(name);
    if (name === 'roster') return message('step.load-roster', { page: PEOPLE });
    return foldersOf(settings)[name] ? asInstructor(pressInSettings('again.read')) : super.reload(name);
  }

  override retry(): Message {
    return pressInSettings('again.errors');
  }

  override finishRuns(): Message {
    return message('step.wait', { page: pageCalled('staff.overview', '') });
  }

  override allowLate(team: string): Message {
    return message('step.tick', { name: message('decision.late'), page: teamPage(team) });
  }

  override countUpload(team: string, { id }: Submission): Message {
    return message('step.set', { name: message('decision.upload'), value: String(id), page: teamPage(team) });
  }

  override setException(team: string, name: 'main' | 'penalty', value: string): Message {
    return message('step.set', { name: message(`decision.${name}`), value, page: teamPage(team) });
  }

  override changeException(team: string, name: 'main' | 'penalty' | 'upload' | 'deadline'): Message {
    return message('step.change', { name: message(`decision.${name}`), page: teamPage(team) });
  }

  /** Of several uploads of answer files, any may hold the one that counts. The team's page lists them. */
  override showRun(team: string, instance: string): Message {
    const [upload, second] = this.scored.state?.teams.find(({ name }) => name === team)?.counted ?? [];
    if (upload === undefined || second !== undefined) return message('step.open', { page: teamPage(team) });
    const page = link(message('page.run', { team, instance }), 'uploads', String(upload.id), 'runs', instance);
    return message('step.open', { page });
  }

  override rule(team: string, some: readonly string[], as: 'failed' | 'judged'): Message {
    const [form, choice] = [message('ruling.title'), message(`ruling.${as}`)];
    const isForAll = some.length === 0 || some.length === this.scored.board.instances.length;
    const instances = isForAll ? message('ruling.every-instance') : firstNames(some);
    return message('step.rule', { form, choice, instances, page: teamPage(team) });
  }

  override findCopies(): Message {
    return message('step.open', { page: pageCalled('similar.title', 'similar') });
  }

  override mark(team: string): Message {
    return message('step.open', { page: this.markingPage(team) });
  }

  override markingPage(team: string): Message {
    return link(super.markingPage(team), 'marking', team);
  }

  override teamlessPage(): Message {
    return link(super.teamlessPage(), 'people?only=teamless');
  }
}

function link(text: Message, path: string, ...parts: string[]): Message {
  return message('part.link', { text, address: [path, ...parts.map(encodeURIComponent)].join('/') });
}

function pageCalled(title: Code, path: string): Message {
  return link(message('page.named', { title: { code: title } }), path);
}

function teamPage(team: string): Message {
  return link(message('page.team', { team }), 'teams', team);
}

function pressInSettings(label: Code): Message {
  return message('step.press', { name: { code: label }, page: SETTINGS });
}

/** A test sees to it that every setting on the page has a label. */
function labelOf(name: SettingName): Message {
  return { code: `setting.${name}` as Code };
}

function forSetting(name: SettingName, step: Message): Message {
  return ON_PAGE.get(name) === 'instructor' ? asInstructor(step) : step;
}

function asInstructor(step: Message): Message {
  return message('step.as-instructor', { step });
}
