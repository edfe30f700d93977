// Called as `interactor INPUT ANSWER FEEDBACK/`. It reads what the program prints, and the program reads what it prints.
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const MOST_GUESSES = 100;
const [input, , feedback] = process.argv.slice(2);
const [limit, hidden] = readFileSync(input, 'utf8').trim().split(/\s+/).map(Number);

// Any exit status but these two is the interactor's own failure, and gives nobody a zero.
function accept(value) {
  writeFileSync(`${feedback}score.txt`, String(value));
  process.exit(42);
}

function reject(reason) {
  writeFileSync(`${feedback}teammessage.txt`, reason);
  process.exit(43);
}

console.log(String(limit));
let guesses = 0;
for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim() === '') continue;
  if (!/^\s*\d+\s*$/.test(line)) reject(`guess ${guesses + 1} is not a whole number`);
  if (++guesses > MOST_GUESSES) reject(`more than ${MOST_GUESSES} guesses`);
  const guess = Number(line);
  if (guess === hidden) {
    console.log('correct');
    accept(guesses);
  }
  console.log(guess < hidden ? 'higher' : 'lower');
}
reject('the program ended before it had found the number');
