// Called as `drawing INPUT OUTPUT`, for an output that the checker accepted. It prints an SVG or a PNG.
import { readFileSync } from 'node:fs';

const numbersIn = (path) => readFileSync(path, 'utf8').match(/\d+/g).map(Number);
const [count, changeover, ...fields] = numbersIn(process.argv[2]);

let clock = 0;
let loaded;
const bars = numbersIn(process.argv[3]).map((id, row) => {
  const [minutes, due, , paper] = fields.slice(4 * (id - 1));
  const start = clock + (row > 0 && loaded !== paper ? changeover : 0);
  clock = start + minutes;
  loaded = paper;
  return `<rect x="${start}" y="${8 * row}" width="${minutes}" height="7" fill="${clock > due ? '#c2410c' : '#0369a1'}"/>`;
});
console.log(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${clock} ${8 * count}">${bars.join('')}</svg>`);
