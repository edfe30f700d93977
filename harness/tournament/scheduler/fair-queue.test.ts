import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FairQueue } from './fair-queue.ts';

function queueOf(teams, tierOf = () => 0) {
  const queue = new FairQueue(tierOf);
  for (const [at, team] of [...teams].entries()) queue.add({ id: at + 1, team });
  return queue;
}

const idsIn = (queue) => queue.inOrder().map(({ id }) => id);

test("a team's many uploads wait behind other teams' first, and superseded ones behind all", () => {
  expect(idsIn(queueOf('aaabc'))).toEqual([1, 4, 5, 2, 3]);
  expect(idsIn(queueOf('aaabc', ({ id }) => (id < 3 ? 1 : 0)))).toEqual([4, 5, 3, 1, 2]);
});

test('a team that was served while nobody waited is not put in a later round', () => {
  const queue = queueOf('a');
  queue.remove(1);
  queue.add({ id: 2, team: 'a' });
  queue.add({ id: 3, team: 'b' });
  expect(idsIn(queue)).toEqual([2, 3]);
});

test('teams that upload again as soon as they are served cannot keep another waiting', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.constantFrom(...'abcdef'), { minLength: 1 }), fc.nat(20), (busy, arrival) => {
      const queue = queueOf(busy);
      let id = busy.length;
      for (let turn = 0; turn <= arrival + 2 * busy.length; turn++) {
        if (turn === arrival) queue.add({ id: ++id, team: 'patient' });
        const [next] = queue.inOrder();
        if (next.team === 'patient') return true;
        queue.remove(next.id);
        queue.add({ id: ++id, team: next.team });
      }
      return false;
    }),
  );
});
