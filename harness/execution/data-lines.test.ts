import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataOf, shortenStderr } from './data-lines.ts';

test('data lines give numbers and texts, and the last of a name counts', () => {
  const stderr = 'starting\n[DATA] n = 5\r\n[DATA] mode=fast walk \n[DATA] t = 1e-3\n[DATA] n = 6\nsee [DATA] x = 1\n';
  expect(dataOf(stderr)).toEqual({ n: 6, mode: 'fast walk', t: 0.001 });
  expect(dataOf('[DATA] a = 1e999\n[DATA] b = 0x10\n[DATA] = 3\n[DATA] c =\n')).toEqual({ a: '1e999', b: '0x10' });
  expect(dataOf('nothing here')).toBeUndefined();
});

test('shortening a log keeps its ends and its data, wherever the lines are', () => {
  const noise = fc.nat(1500).map((length) => 'x'.repeat(length));
  const data = fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat()).map(([name, value]) => `[DATA] ${name} = ${value}`);
  fc.assert(
    fc.property(fc.array(fc.oneof(noise, data), { maxLength: 30 }), (lines) => {
      const log = lines.join('\n');
      const short = shortenStderr(log);
      expect(dataOf(short)).toEqual(dataOf(log));
      expect([short.slice(0, 1024), short.slice(-1024)]).toEqual([log.slice(0, 1024), log.slice(-1024)]);
      expect(short.length).toBeLessThan(2200);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the count of bytes cut includes those that were never captured', () => {
  const captured = `${'a'.repeat(2000)}\n[… 500 bytes cut …]\n${'b'.repeat(2000)}`;
  expect(shortenStderr(captured)).toContain(`[… ${4500 - 2048} bytes cut …]`);
});
