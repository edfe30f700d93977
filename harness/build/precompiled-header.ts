import type { Program, Recipe } from './program.ts';

/** Making it costs about as much as three teams save. */
export const HEADER_WORTH_USERS = 4;

const HEADER = 'bits/stdc++.h';

/** A second include of the header skips the precompiled form and finds this, which passes it on. */
export const HEADER_FILES = [{ path: HEADER, content: Buffer.from(`#include_next <${HEADER}>\n`) }];

/** Only where the header comes first: after a macro or a pragma it could mean something else. */
export function startsWithHeader({ recipe, files }: Program): boolean {
  if (recipe.language !== 'C++' || recipe.build.length !== 1 || !recipe.build[0].includes('-o')) return false;
  const sources = files.filter(({ path }) => recipe.sources.includes(path));
  return sources.every(({ content }) => {
    const code = content.toString('latin1', 0, 8192).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
    return /^\s*#\s*include\s*<bits\/stdc\+\+\.h>/.test(code);
  });
}

/** The command that precompiles it with the very flags that this recipe compiles with. */
export function headerCommand({ build: [compile] }: Recipe): string[] {
  return [
    ...compile.slice(0, compile.indexOf('-o')),
    '-x',
    'c++-header',
    `{dir}/${HEADER}`,
    '-o',
    `{dir}/${HEADER}.gch`,
  ];
}
