import { expect, test } from 'vitest';
import { familiesOf } from './families.ts';

test('a family is a name without its sizes and numbers', () => {
  const names = ['store-heavy-20x200-13', 'group1/07', 'Large_3', 'example', '12'];
  expect(familiesOf(names)).toEqual(['store-heavy', 'group', 'Large', 'example', 'other']);
});

test('among too many families, those of one instance are pooled', () => {
  const singles = [...'abcdefghijklmnopqrstuvwxyz'];
  expect(new Set(familiesOf(['tight-1', 'tight-2', ...singles]))).toEqual(new Set(['tight', 'other']));
});
