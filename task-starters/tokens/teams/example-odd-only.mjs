// An example team that forgets that the count may be even.
import { readFileSync } from 'node:fs';

const [count, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
numbers.sort((a, b) => a - b);
console.log(numbers[count >> 1]);
