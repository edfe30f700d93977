import * as z from 'zod';
import { isMessage, type Message, type Text } from './message.ts';

/** A stored message. Its code is not checked, since `render` copes with one that it does not know. */
export const MESSAGE = z.custom<Message>(isMessage, 'expected a message');

/** A stored message, or the English sentence that an earlier release stored in its place. */
export const TEXT = z.custom<Text>((value) => typeof value === 'string' || isMessage(value), 'expected a message');
