// Copies the parsers that `similar` needs into dist/, compressed. Each grammar's own package has an install script, which
// compiles C++ wherever its prebuilt binary does not load. This one holds only their WebAssembly builds.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const PACKAGE = 'node_modules/@vscode/tree-sitter-wasm';
const GRAMMARS = ['cpp', 'java', 'javascript', 'python', 'rust', 'typescript'];

export function packGrammars() {
  mkdirSync('dist/grammars');
  for (const name of GRAMMARS) {
    const wasm = readFileSync(`${PACKAGE}/wasm/tree-sitter-${name}.wasm`);
    writeFileSync(`dist/grammars/${name}.wasm.gz`, gzipSync(wasm, { level: 3 }));
  }
  const authors = [
    'The tree-sitter grammars, under the same terms as their builds below:',
    'Copyright (c) 2014, 2016, 2017 Max Brunsfeld',
    'Copyright (c) 2017 Ayman Nadeem',
    'Copyright (c) 2017 Maxim Sokolov',
  ];
  writeFileSync('dist/grammars/LICENCES.txt', `${authors.join('\n')}\n\n${readFileSync(`${PACKAGE}/LICENSE`, 'utf8')}`);
}
