// Reads from a failed run the name of a library that the program wanted and this machine lacks.
import { distance } from 'fastest-levenshtein';
import type { Result } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { storedText } from './stored-files.ts';

const PACKAGES = [
  /No module named '([^'.]+)/,
  /(?:Cannot find (?:module|package)|Could not resolve) ['"]([^'".][^'"]*)/,
  /error: package ([\w.]+) does not exist/,
  /(?:can't find crate for|undeclared crate or module|unlinked crate|unresolved import) `(?!crate|self|super|std)(\w+)/,
  /\benv: ['‘]?([\w.+-]+)['’]?: No such file/,
  /_execute_child[\s\S]*No such file or directory: '([\w.+-]+)'/,
  /\b(?:please|pip3?) install ([\w.-]+)/i,
  /error while loading shared libraries: ([^:]+)/,
  /undefined reference to .(pthread|omp|GOMP|GRB|CPX|glp)_?\w/,
];
const HEADER = /fatal error: '?([^\s':]+)'?(?:: No such file| file not found)/;
const SOLVER_HEADER = /gurobi|cplex|boost|eigen|ortools|glpk|scip|highs|lemon|coin/i;
/** The team's own reliance on Windows, which its feedback explains. */
const WINDOWS_HEADER = /^(stdafx|pch|targetver|tchar|windows|conio|direct|dos|io|process)\.h$/i;

/** A name that is nearly one of these is a typing error. */
const STANDARD = (
  'sys os math random time itertools collections heapq bisect functools copy string json typing dataclasses ' +
  'iostream iomanip fstream sstream vector algorithm cstdio cstdlib cstring cmath ctime climits numeric queue ' +
  'stack map set chrono utility stdio.h stdlib.h string.h math.h time.h bits/stdc++.h'
).split(' ');

export function missingPackage(state: State, { verdict, detail, stderr, buildLog }: Result): string | undefined {
  if (verdict !== 'crashed' && verdict !== 'compile-error') return undefined;
  const said = `${detail}\n${stderr}`;
  const name = PACKAGES.map((pattern) => pattern.exec(said)?.[1]).find(Boolean) ?? missingHeader(state, said, buildLog);
  return name === undefined || STANDARD.some((known) => isTypoOf(known, name)) ? undefined : name;
}

/** A header in quotes is the team's own, which it forgot to hand in. */
function missingHeader(state: State, said: string, buildLog: string | null): string | undefined {
  const header = HEADER.exec(said)?.[1];
  if (header === undefined || WINDOWS_HEADER.test(header)) return undefined;
  const isOwn = storedText(state, 'logs', buildLog)?.includes(`"${header}"`) && !SOLVER_HEADER.test(header);
  return isOwn ? undefined : header;
}

function isTypoOf(known: string, name: string): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  const written = name.toLowerCase();
  return written === `${known}.h` || distance(known, written) <= 1 || letters(known) === letters(written);
}
