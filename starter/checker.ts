/**
 * Returns the value of a valid output, or says why it is rejected. Do not throw to reject: an exception is the
 * checker's own failure, and gives nobody a zero. A third argument is the text of the instance's .ans file, if any.
 */
export function check(instance: string, output: string) {
  const [[count, changeover], ...orders] = instance
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

  const words = output.match(/\S+/g) ?? [];
  if (words.length !== count)
    return { verdict: 'malformed', detail: `expected ${count} numbers, found ${words.length}` };

  const printed = new Set<number>();
  let clock = 0;
  let fine = 0;
  let loaded: number | undefined;
  for (const word of words) {
    const id = Number(word);
    if (!/^\d+$/.test(word)) return { verdict: 'malformed', detail: `"${word}" is not an order's number` };
    if (id < 1 || id > count) return { verdict: 'infeasible', detail: `there is no order ${id}; they count from 1` };
    if (printed.has(id)) return { verdict: 'infeasible', detail: `order ${id} is printed twice` };
    printed.add(id);

    const [minutes, due, rate, paper] = orders[id - 1];
    if (loaded !== undefined && loaded !== paper) clock += changeover;
    loaded = paper;
    clock += minutes;
    fine += rate * Math.max(0, clock - due);
  }
  return { value: fine };
}
