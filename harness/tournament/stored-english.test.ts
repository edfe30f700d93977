import { expect, test } from 'vitest';
import { bareReceipt } from '../intake/upload.ts';
import { message } from '../messages/message.ts';
import { rejectedProgram } from '../programs/build/program.ts';
import { Staging } from './staging.ts';

const LOCKED = message('file.is', { path: 'a.zip', state: message('file.password') });
const LOCKED_IN_ENGLISH = 'a.zip is locked with a password';

test('a rejected program keeps the key that it had when its rejection was a sentence', () => {
  expect(rejectedProgram(LOCKED).key).toBe(rejectedProgram(LOCKED_IN_ENGLISH).key);
});

test('an upload whose fault and notes were stored in English is the same submission when it is read again', () => {
  const staging = new Staging({ folder: '', submissions: new Map() });
  const upload = { ...bareReceipt('a'), source: 'class', origin: 'teams/a.zip', files: [], unused: [] };
  const stored = staging.addUpload({ ...upload, fault: LOCKED_IN_ENGLISH, notes: ['not used: a.pdf'] });
  const notes = [message('file.not-used', { files: 'a.pdf' })];
  expect(staging.addUpload({ ...upload, fault: LOCKED, notes }).id).toBe(stored.id);
  expect(staging.addUpload({ ...upload, fault: null, notes }).id).not.toBe(stored.id);
});
