// Called as `generator SEED`. It prints one instance, and the same seed must give the same one.
import { createHash } from 'node:crypto';

const seed = process.argv[2];
let draws = 0;

function draw(low, high) {
  const random = createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE();
  return low + (random % (high - low + 1));
}

const count = draw(20, 40);
console.log(`${count} ${draw(5, 20)}`);
for (let order = 0; order < count; order++) {
  console.log([draw(1, 30), draw(10, 12 * count), draw(1, 9), draw(1, 4)].join(' '));
}
