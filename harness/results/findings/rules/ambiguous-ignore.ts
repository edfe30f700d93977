import { isLeftOut } from '../../../course/choose-submissions.ts';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { namesPath } from '../../../support/path-pattern.ts';
import type { Doubt, Rule } from '../rule.ts';

/** An entry of `ignore` is meant for uploads or for instances. Where both are numbered, `3` takes one of each. */
export const ambiguousIgnore: Rule = ({ state: { settings, ignoredUploads } }) =>
  settings.ignore.flatMap((entry): Doubt[] => {
    const uploads = ignoredUploads.filter((upload) => isLeftOut(upload, { ignore: [entry] }));
    const instances = settings.instances.filter(({ origin }) => namesPath(entry, origin));
    if (uploads.length === 0 || instances.length === 0) return [];
    const [uploadPaths, instancePaths] = [uploads, instances].map((some) => some.map(({ origin }) => origin));
    return [
      {
        code: 'ambiguous-ignore',
        level: 'decide',
        facts: [entry, uploadPaths, instances.map(({ name }) => name)],
        message: message('finding.ambiguous-ignore', {
          entry,
          uploads: firstNames(uploadPaths),
          instances: firstNames(instancePaths),
        }),
        remedy: (to) => message('remedy.ambiguous-ignore', { step: to.regrade() }),
      },
    ];
  });
