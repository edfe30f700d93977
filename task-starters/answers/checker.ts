/** Returns the value of a valid answer, or says why it is rejected. */
export function check(instance: string, answer: string) {
  const [[count], ...addresses] = instance
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

  const words = answer.match(/\S+/g) ?? [];
  if (words.length !== count || !words.every((word) => /^\d+$/.test(word)))
    return { verdict: 'malformed', detail: `expected ${count} whole numbers` };

  const round = words.map(Number);
  for (let id = 1; id <= count; id++) {
    if (!round.includes(id)) return { verdict: 'infeasible', detail: `address ${id} is never visited` };
  }

  let length = 0;
  round.forEach((id, at) => {
    const [from, to] = [addresses[id - 1], addresses[round[(at + 1) % count] - 1]];
    length += Math.abs(from[0] - to[0]) + Math.abs(from[1] - to[1]);
  });
  return { value: length };
}
