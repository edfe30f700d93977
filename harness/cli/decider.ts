import { userInfo } from 'node:os';

/** Whose name a decision on the command line is stored under: `--by`, or else the login name. */
export function deciderOf({ by }: { readonly by?: string }): string {
  return by?.trim() || loginName();
}

function loginName(): string {
  try {
    return process.env.SUDO_USER ?? userInfo().username;
  } catch {
    // A container's user may have no entry in the system's list.
    return process.env.USER ?? 'unknown';
  }
}
