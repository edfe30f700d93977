import type { Text } from '../messages/message.ts';

// A built-in problem's maps. A page holds a thousand of them, so it carries their numbers and draws each when shown.

/** The checker's findings on one output, and the numbers of its map. */
export interface SketchedOutput {
  readonly violations: readonly Text[];
  readonly violationCount: number;
  /** The amounts that add up to the value, each under its label. */
  readonly parts: ReadonlyArray<readonly [label: Text, amount: number]>;
  /** Null for an output that could not be read. */
  readonly sketch: object | null;
}

/** Sketches the outputs for one instance. */
export interface Sketcher {
  /** What all of the instance's maps share. A team may see it, so it holds no more than they show. */
  readonly backdrop: object;
  sketch(output: Buffer): SketchedOutput;
}
