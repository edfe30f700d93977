import { expect, test } from 'vitest';
import { english } from '../../messages/english.ts';
import { quotaRefusal, quotaWarnings } from './quota.ts';

test.each([
  [{ uploads: 799, mebibytes: 79 }, /^$/],
  [{ uploads: 800 }, /^Your team can hand in 200 more files/],
  [{ uploads: 2, mostUploads: 5 }, /^Your team can hand in 3 more files/],
  [{ mebibytes: 99.86 }, /^Your team has 0.1 MiB left/],
  [{ uploads: 1000, mebibytes: 90 }, /^Your team has handed in 1,?000 files[^%]*raise it\.$/],
  [{ uploads: 900, mebibytes: 100 }, /^Your team's uploads and what they printed fill.*quota\.$/],
])('a team that has used %j is told %s', (used, words) => {
  const usage = { uploads: 0, mostUploads: 1000, mebibytes: 0, mostMebibytes: 100, ...used };
  expect([quotaRefusal(usage) ?? '', ...quotaWarnings(usage)].map(english).join('')).toMatch(words);
});
