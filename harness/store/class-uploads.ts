// A class is the uploads that came from a course site or the server, as against programs named one by one.
import { isClassUpload, type Receipt } from '../course/receipt.ts';
import type { Facts } from './read-facts.ts';

/** Whether a line-up is a class. A server's is one even before its first upload. */
export function playsClass({ served }: { readonly served: boolean }, playing: readonly Receipt[]): boolean {
  return served || playing.some(isClassUpload);
}

/** Whether a directory holds a class, in play or set aside. */
export function holdsClass({ settings, submissions }: Pick<Facts, 'settings' | 'submissions'>): boolean {
  return playsClass(settings ?? { served: false }, [...submissions.values()]);
}
