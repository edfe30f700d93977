// An example team: one kind of paper after another, and within each the order that is due first.
import { readFileSync } from 'node:fs';

const [, ...lines] = readFileSync(0, 'utf8').trim().split('\n');
const orders = lines.map((line, index) => {
  const [, due, , paper] = line.split(' ').map(Number);
  return { id: index + 1, due, paper };
});
orders.sort((a, b) => a.paper - b.paper || a.due - b.due);
console.log(orders.map(({ id }) => id).join(' '));
