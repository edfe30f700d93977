// Programs and plans for tests of `similar`.
import { seededDraw } from '../support/random.ts';

/** A Python function of made-up arithmetic. Different seeds share next to nothing, and `prefix` only renames. */
export function ownCode(seed, prefix = 'v', lines = 25) {
  const draw = seededDraw(seed);
  const term = () => (draw([0, 2]) === 0 ? draw([2, 999]) : `${prefix}${draw([0, 5])}`);
  const line = () => `    ${prefix}${draw([0, 5])} = ${term()} ${'+-*%'[draw([0, 3])]} ${term()} * ${draw([2, 999])}\n`;
  return `def ${prefix}_${seed}():\n${Array.from({ length: lines }, line).join('')}`;
}

/** A valid plan for the example and its variants. Up to 60, each number gives another, and higher is mostly better. */
export function planNumber(number) {
  const units = [1 + (number % 3), 1 + (Math.floor(number / 3) % 4), 1 + (Math.floor(number / 12) % 5)];
  return `1 1\n3 1 2 3\n${[...units, 0, 0, 0].map((amount) => `${amount} 0\n`).join('')}`;
}
