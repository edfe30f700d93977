// An example team: it opens the best single pair of centre and store, if one pays.
import { readFileSync } from 'node:fs';

const lines = readFileSync(0, 'utf8').trim().split('\n');
const [[n, m, c], centreXy, storeXy, demand, storeCost, price, centreCost, capacity] = lines.map((line) =>
  line.split(' ').map(Number),
);

let best = { profit: 0 };
for (let i = 0; i < m; i++) {
  for (let j = 0; j < n; j++) {
    const distance = Math.abs(storeXy[2 * i] - centreXy[2 * j]) + Math.abs(storeXy[2 * i + 1] - centreXy[2 * j + 1]);
    const units = Math.min(demand[i], capacity[j]);
    const profit = units * (price[i] - c * distance) - storeCost[i] - centreCost[j];
    if (profit > best.profit) best = { profit, i, j, units };
  }
}

const rows = demand.map((_, i) => capacity.map((_, j) => (i === best.i && j === best.j ? best.units : 0)).join(' '));
console.log([...(best.profit > 0 ? [`1 ${best.j + 1}`, `1 ${best.i + 1}`] : ['0', '0']), ...rows].join('\n'));
