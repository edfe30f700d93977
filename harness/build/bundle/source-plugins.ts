import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { Loader, OnResolveResult, Plugin } from 'esbuild';
import { sourceAsUtf8 } from '../../input/source-text.ts';
import { packageFile } from '../../support/package-files.ts';
import { extensionOf } from '../languages.ts';

export const UPLOAD_NAMESPACE = 'upload';

function loaderFor(path: string): Loader {
  const extension = extensionOf(path);
  return extension === '.json'
    ? 'json'
    : /^\.[cm]?ts$/.test(extension)
      ? 'ts'
      : /^\.[cm]?js$/.test(extension)
        ? 'js'
        : 'text';
}

/** Reads sources from the disk in any encoding and letter case. */
export function diskSources(): Plugin {
  return {
    name: 'sources',
    setup(build) {
      build.onLoad({ filter: /\.[cmCM]?[jtJT][sS]$/ }, ({ path }) => {
        return { contents: sourceAsUtf8(readFileSync(path)).content, loader: loaderFor(path) };
      });
    },
  };
}

/** esbuild runs outside the sandbox, so it is shown the upload from memory and never the disk. */
export function uploadSources(contents: ReadonlyMap<string, Buffer>): Plugin {
  const resolveImport = (specifier: string, importer: string): OnResolveResult => {
    if (isBuiltin(specifier)) return { path: specifier, external: true };
    if (specifier === 'depot-judge') return { path: packageFile('dist/harness/index.js') };
    const wanted = posix.join(posix.dirname(importer), specifier);
    const spellings = ['', '.ts', '.js', '.json', '/index.ts', '/index.js'].map((ending) => wanted + ending);
    const path = [...spellings, wanted.replace(/js$/, 'ts')].find((spelling) => contents.has(spelling));
    if (path !== undefined && specifier.startsWith('.')) return { path, namespace: UPLOAD_NAMESPACE };
    return { errors: [{ text: `"${specifier}" is not among the team's files or Node's own modules` }] };
  };
  return {
    name: 'upload',
    setup(build) {
      build.onResolve({ filter: /(?:)/, namespace: UPLOAD_NAMESPACE }, ({ path, importer }) =>
        resolveImport(path, importer),
      );
      build.onResolve({ filter: new RegExp(`^${UPLOAD_NAMESPACE}:`) }, ({ path }) => {
        return { path: path.slice(UPLOAD_NAMESPACE.length + 1), namespace: UPLOAD_NAMESPACE };
      });
      build.onLoad({ filter: /(?:)/, namespace: UPLOAD_NAMESPACE }, ({ path }) => {
        return { contents: contents.get(path) ?? '', loader: loaderFor(path) };
      });
    },
  };
}
