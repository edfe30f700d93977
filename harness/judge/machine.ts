import type { Toolchain } from '../programs/build/toolchain.ts';
import type { Machine } from '../store/facts.ts';

/** Gathers compilers' versions. A language with a tool that is missing is left out, so its stored results stand. */
function versionsByLanguage(
  found: ReadonlyArray<readonly [language: string, version: string | undefined]>,
): Machine['toolchains'] {
  const toolchains = new Map<string, Set<string>>();
  for (const [language, version = ''] of found)
    toolchains.set(language, (toolchains.get(language) ?? new Set()).add(version));
  for (const [language, version] of found) if (version === undefined) toolchains.delete(language);
  return Object.fromEntries([...toolchains].map(([language, versions]) => [language, [...versions]]));
}

/** The part of a machine's description that its tools give. A toolchain that is missing is undefined. */
export function describeTools(
  found: ReadonlyArray<readonly [language: string, toolchain: Toolchain | undefined]>,
): Pick<Machine, 'toolchains' | 'formerly'> {
  const formerly = new Map(
    found.flatMap(([, toolchain]) => (toolchain?.formerly ? [[toolchain.version, toolchain.formerly]] : [])),
  );
  return {
    toolchains: versionsByLanguage(found.map(([language, toolchain]) => [language, toolchain?.version])),
    formerly: [...formerly.values()],
  };
}

/** Several workers as one machine: a stored result stands if any of them could have made it. */
export function anyOf(machines: readonly Machine[]): Machine {
  const found = machines.flatMap(({ toolchains }) =>
    Object.entries(toolchains).flatMap(([language, versions]) =>
      versions.map((version) => [language, version] as const),
    ),
  );
  return {
    toolchains: versionsByLanguage(found),
    formerly: machines.flatMap(({ formerly = [] }) => formerly),
    sandboxed: machines.every(({ sandboxed }) => sandboxed),
    unenforced: [...new Set(machines.flatMap(({ unenforced }) => unenforced))],
  };
}
