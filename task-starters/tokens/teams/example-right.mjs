// An example team that is always right.
import { readFileSync } from 'node:fs';

const [count, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
numbers.sort((a, b) => a - b);
console.log(((numbers[(count - 1) >> 1] + numbers[count >> 1]) / 2).toFixed(3));
