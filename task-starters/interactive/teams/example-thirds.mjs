// An example team: guesses a third of the way up the range that is left.
import { createInterface } from 'node:readline';

let [low, high, guess] = [1, 0, 0];
for await (const line of createInterface({ input: process.stdin })) {
  if (line === 'correct') break;
  if (line === 'higher') low = guess + 1;
  else high = line === 'lower' ? guess - 1 : Number(line);
  guess = low + Math.floor((high - low) / 3);
  console.log(String(guess));
}
