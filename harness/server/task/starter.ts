import { cleanText } from '../../problems/assignment/clean-text.ts';
import type { Settings } from '../../store/facts.ts';
import type { Files } from '../../store/handouts.ts';
import { samplesOf } from '../../store/samples.ts';
import { InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { type Handout, zipOf } from './handout.ts';

/** A folder becomes a zip. It refuses one that would give away a secret instance, as `starter: .` would. */
export function starterOf(path: string, files: Files, settings: Settings): Handout {
  const samples = samplesOf(settings);
  const open = new Set(settings.instances.filter(({ name }) => samples.has(name)).map(({ hash }) => hash));
  // An instance is stored in its clean form, whatever editor saved its file.
  const hashes = new Set([...files.values()].flatMap((content) => [content, cleanText(content)].map(contentHash)));
  const secret = settings.instances.find(({ hash }) => hashes.has(hash) && !open.has(hash));
  if (secret) {
    throw new InputError(
      `${path}: the starter holds the secret instance ${secret.name}; remove it, or make it a sample`,
    );
  }
  const [[first, content]] = files;
  return first.includes('/')
    ? { name: `${first.split('/')[0]}.zip`, content: () => zipOf(files) }
    : { name: first, content: () => content };
}
