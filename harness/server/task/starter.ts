import { cleanText } from '../../problems/assignment/clean-text.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Settings } from '../../store/facts.ts';
import type { Files } from '../../store/handouts.ts';
import { samplesOf } from '../../store/samples.ts';
import { InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { type Handout, zipOf } from './handout.ts';

/** A folder becomes a zip. It refuses one that would give away a secret, as `starter: .` would. */
export function starterOf(path: string, files: Files, settings: Settings): Handout {
  // Instances and answers are stored in their clean form, whatever editor saved their files.
  const contents = [...files.values()].filter((content) => /\S/.test(content.toString('latin1')));
  // A file that is clean already comes back as itself, and so is hashed once.
  const forms = new Set(contents.flatMap((content) => [content, cleanText(content)]));
  const hashes = new Set([...forms].map(contentHash));
  const secret = [...secretsOf(settings)].find(([hash]) => hashes.has(hash));
  if (secret) throw new InputError(`${path}: the starter holds ${secret[1]}; remove it, or make that a sample`);
  const [[first, content]] = files;
  return first.includes('/')
    ? { name: `${first.split('/')[0]}.zip`, content: () => zipOf(files) }
    : { name: first, content: () => content };
}

/** What students may not have, in words, by its hash. Where teams hand in answers, every instance is public. */
function secretsOf(settings: Settings): Map<string, string> {
  const samples = samplesOf(settings);
  const arePublic = taskOf(settings).handsIn === 'answers';
  const secrets = new Map<string, string>();
  for (const { name, hash, answer } of settings.instances) {
    if (!arePublic) secrets.set(hash, `the secret instance ${name}`);
    if (answer !== null) secrets.set(answer, `the answer to ${name}`);
  }
  for (const { name, hash, answer } of settings.instances)
    if (samples.has(name)) for (const open of [hash, answer ?? '']) secrets.delete(open);
  return secrets;
}
