import { isLeftOut } from '../../course/choose-submissions.ts';
import type { Receipt } from '../../course/receipt.ts';
import { isIgnored } from '../../support/path-pattern.ts';
import { someNames } from '../../support/plural.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Listener } from '../listener.ts';

/** Says what each entry of `ignore` leaves out. A mistyped one would let a test upload move everyone's points. */
export function tellWhatIsIgnored(
  ignore: readonly string[],
  uploads: readonly Receipt[],
  otherPaths: readonly string[],
  { note, warn }: Listener,
): void {
  for (const entry of ignore) {
    const paths = [
      ...uploads.filter((upload) => isLeftOut(upload, { ignore: [entry] })).map(({ origin }) => origin),
      ...otherPaths.filter((path) => isIgnored(path, [entry])),
    ];
    if (paths.length > 0) {
      note(`ignored: ${someNames(paths)}`);
      continue;
    }
    const names = [...uploads.map(({ origin }) => origin), ...otherPaths].map((path) => path.replace(/.*[\\/]/s, ''));
    warn(`"${entry}" under "ignore" names no upload and no instance${didYouMean(entry, names)}`);
  }
}
