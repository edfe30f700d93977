// Prints the orders as they came.
import { readFileSync } from 'node:fs';

const count = Number.parseInt(readFileSync(0, 'utf8'), 10);
console.log(Array.from({ length: count }, (_, order) => order + 1).join(' '));
