import { InputError } from './errors.ts';

/** What `read` gives, or nothing if a file is damaged or out of reach. For reading that only saves work or adds a remark. */
export function unlessUnreadable<T>(read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof InputError || (error instanceof Error && 'errno' in error)) return [];
    throw error;
  }
}
