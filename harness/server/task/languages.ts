import { isOwnFile } from '../../programs/build/command-template.ts';
import type { Language } from '../../programs/build/languages.ts';
import { inspectTool } from '../../programs/build/tools.ts';
import { languagesOf } from '../../settings/languages.ts';
import { remember } from '../../support/remember.ts';
import type { Classroom } from '../classroom.ts';
import type { LanguageView } from '../shared/task-api.ts';

const versions = new Map<string, Promise<string | null>>();

/** The languages that an upload may be in. One whose tools this machine lacks is left out, unless workers run them. */
export async function languageViews({ settings, tournament }: Classroom): Promise<LanguageView[]> {
  const all = languagesOf(settings);
  const isLocal = tournament.runner?.slots !== undefined;
  const views: LanguageView[] = [];
  for (const language of all) {
    const extensions = language.extensions.filter(
      (extension) => all.find((first) => first.extensions.includes(extension)) === language,
    );
    const version = isLocal ? await versionOf(language) : '';
    if (extensions.length > 0 && version !== null) {
      views.push({ name: language.name, extensions, version, command: commandOf(language) });
    }
  }
  return views;
}

function versionOf({ build, run, bundled }: Language): Promise<string | null> {
  const [tool] = bundled ? run : (build[0] ?? run);
  if (isOwnFile(tool)) return Promise.resolve('');
  return remember(versions, tool, () =>
    inspectTool(tool).then(
      ({ version }) => version,
      () => null,
    ),
  );
}

/** Our own commands for scripts and Java hold nothing that a student would type. */
function commandOf({ build, run, custom }: Language): string {
  if (custom) return [...build, run].map((command) => command.join(' ')).join(' && ');
  const [command] = build;
  const flags = command.slice(0, Math.max(0, command.indexOf('-o')));
  return flags.filter((word) => !word.startsWith('{')).join(' ');
}
