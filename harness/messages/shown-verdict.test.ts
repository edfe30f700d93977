import { expect, test } from 'vitest';
import { because } from './explained.ts';
import { message } from './message.ts';
import { shownVerdict } from './shown-verdict.ts';

test.for([
  ['no-program', message('main.none', { files: 'report.pdf' })],
  ['unreadable', message('file.is', { path: 'a.zip', state: message('archive.bad-zip', { cause: 'cut short' }) })],
  ['unreadable', message('file.is', { path: 'a.7z', state: message('file.password') })],
  ['unreadable', message('file.is', { path: 'a.zip', state: message('archive.damaged') })],
  ['compile-error', message('main.tie', { files: 'a.cpp, b.cpp' })],
  ['compile-error', 'a.cpp:1:2: error: #error this is damaged'],
] as const)('a compile-error is shown as %s by its code, or by its English alone: %#', ([shown, text]) => {
  const { detail, reason } = because(text);
  expect(shownVerdict({ verdict: 'compile-error', detail, reason })).toBe(shown);
  expect(shownVerdict({ verdict: 'compile-error', detail })).toBe(shown);
});

test('what a program or a checker says cannot change another verdict', () => {
  expect(shownVerdict({ verdict: 'wrong-answer', detail: 'the plan is damaged' })).toBe('wrong-answer');
});
