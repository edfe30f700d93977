import { describe, expect, test } from 'vitest';
import { runTournament } from '../../library/index.ts';
import { ordinaryClass, writeClass } from '../../testing/classes/ordinary-class.ts';
import { STAFF_MISTAKES } from '../../testing/classes/staff-mistakes.ts';
import { scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';

async function questionsAbout(example) {
  const { findings } = await runTournament(writeClass(example, scratch()));
  return findings.filter(({ level }) => level === 'decide');
}

test.for([1, 2, 3, 4])('the ordinary class of seed %i raises no question', async (seed, context) => {
  needs(context, 'python3');
  expect(await questionsAbout(ordinaryClass(seed))).toEqual([]);
});

describe('the review asks when', () => {
  test.for(STAFF_MISTAKES.filter(({ code }) => code))('$name', async ({ plant, code }, context) => {
    needs(context, 'python3');
    const example = ordinaryClass(5, 2);
    plant(example);
    expect((await questionsAbout(example)).map((finding) => finding.code)).toContain(code);
  });
});
