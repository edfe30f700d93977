// An example team: always the order with the highest fine for each minute that it would take, changeover included.
import { readFileSync } from 'node:fs';

const [[, changeover], ...rows] = readFileSync(0, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' ').map(Number));
const waiting = rows.map(([minutes, , rate, paper], index) => ({ id: index + 1, minutes, rate, paper }));
let loaded;
while (waiting.length > 0) {
  const urgency = ({ minutes, rate, paper }) => rate / (minutes + (paper === loaded ? 0 : changeover));
  const next = waiting.sort((a, b) => urgency(a) - urgency(b)).pop();
  loaded = next.paper;
  console.log(next.id);
}
