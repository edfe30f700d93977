/** An assignment that needs no compiler. An instance is two numbers, a program prints its cost, and less is better. */
export const COST_GAME = {
  'game/assignment.yaml': 'objective: min\nvalue-name: cost\nchecker: check.js\nfeatures: [n, depth]\n',
  'game/check.js': 'export const check = (input, output) => Number(output);\n',
  'game/instances/small-1.txt': '10 1\n',
  'game/instances/large-1.txt': '1000 2\n',
  'tournament.yaml': 'problem: game\n',
};

/** A Python program that reads `n` and prints this expression. */
export function costing(expression: string, before = ''): string {
  return `import os, sys\nn = int(input().split()[0])\n${before}\nprint(${expression})\n`;
}
