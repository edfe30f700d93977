import { describe, expect, onTestFinished, test } from 'vitest';
import { LocalRunner } from '../judge/local-runner.ts';
import { languageOf, languageTable } from '../programs/build/languages.ts';
import { programOf } from '../programs/build/program.ts';
import { exampleVariant, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { cProgram, play, storedRecords } from '../testing/tournament.ts';
import { inspectHost } from './host.ts';

/** Builds a C program, and gives a function that runs it on a text. */
async function localRuns(source, limits) {
  const runner = new LocalRunner(await inspectHost('auto'), 1);
  onTestFinished(() => runner.close());
  const { name, build, run } = languageOf('a.c', languageTable());
  const recipe = { language: name, build, run, main: 'a.c', sources: ['a.c'], startIn: 'scratch', rejection: null };
  const program = programOf(recipe, new Map([['a.c', Buffer.from(source)]]));
  return (text) => runner.execute({ program, input: { hash: text, text: Buffer.from(text) }, limits, seed: 1 });
}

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

  test('comes early for a known spinner, but only in a loop that nothing can leave', async (context) => {
    needs(context, 'linux', 'g++');
    if (process.arch !== 'x64') context.skip('the proof reads x86-64 instructions');
    const helpers = `#include <pthread.h>
      static void finish(int unused) { plan(); _exit(0); }
      static void *later(void *unused) { usleep(200000); finish(0); }`;
    const ways = {
      none: 'for (volatile long k = 0;; k++);',
      test: 'for (volatile long k = 0; k < 100000000; k++);',
      clock: 'burn(200)',
      repeat:
        'static char x[9 << 20]; for (int k = 0; k < 200; k++) { void *p = x; long n = sizeof x; asm volatile("rep stosb" : "+D"(p), "+c"(n) : "a"(0) : "memory"); }',
      handler: 'signal(SIGALRM, finish); ualarm(200000, 0); for (;;);',
      thread: 'pthread_t thread; pthread_create(&thread, 0, later, 0); for (;;);',
    };
    const cases = Object.entries(ways).map(([way, code]) => `if (!strcmp(way, "${way}")) { ${code}; }`);
    const source = cProgram(`char way[20]; scanf("%19s", way); ${cases.join('\n')}`, helpers);
    const run = await localRuns(source, { timeLimitSeconds: 1, memoryLimitMiB: 64, outputLimitMiB: 1 });
    expect(await run('none')).toMatchObject({ failure: { verdict: 'time-limit' }, attempts: 2 });
    const again = await run('none');
    expect(again).toMatchObject({ failure: { verdict: 'time-limit', detail: expect.stringMatching(/no way out/) } });
    expect(again.cpuMs).toBeLessThan(500);
    for (const way of Object.keys(ways).slice(1)) expect([way, (await run(way)).failure]).toEqual([way, null]);
  });
});
