import { describe, expect, test } from 'vitest';
import { exampleVariant, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { cProgram, play, storedRecords } from '../testing/tournament.ts';

describe('a time-out', () => {
  const instances = Object.fromEntries([1, 2, 3, 4, 5].map((k) => [`instances/${k}.txt`, exampleVariant(k)]));

  test('is run again alone, and the second run counts', async (context) => {
    needs(context, 'linux', 'g++');
    const marks = scratch();
    const once = `if (open("${marks}/tried", O_CREAT | O_EXCL, 0600) >= 0) burn(350); else if (access("${marks}/busy", F_OK) == 0) return 9`;
    const neighbour = `close(open("${marks}/busy", O_CREAT, 0600)); usleep(1200000); unlink("${marks}/busy")`;
    const folder = scratch({ 'unlucky.c': cProgram(once), 'neighbour.c': cProgram(neighbour) });
    const { of } = await play(folder, [
      'unlucky.c',
      'neighbour.c',
      '--sandbox',
      'off',
      '--time-limit',
      '0.3',
      '--jobs',
      '2',
    ]);
    expect(of.unlucky.verdict).toBe('ok');
    expect(storedRecords(folder).find(({ team }) => team === 'unlucky').attempts).toBe(2);
  });

  test('is confirmed once for a plain spinner, and every time for a near miss', async (context) => {
    needs(context, 'linux', 'g++');
    const folder = scratch({ 'spins.c': cProgram('for (;;);'), 'near.c': cProgram('burn(210)'), ...instances });
    await play(folder, ['spins.c', 'near.c', '--instances', 'instances', '--time-limit', '0.2']);
    const reruns = (name) =>
      storedRecords(folder).filter(({ team, attempts }) => team === name && attempts === 2).length;
    expect([reruns('spins'), reruns('near')]).toEqual([1, 5]);
  });
});
