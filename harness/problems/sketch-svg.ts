// Bundled into pages, so it and its imports use nothing of Node.
import type { Wording } from '../messages/message.ts';
import { planSvg } from './depot/map/plan-svg.ts';
import type { Sites, Sketch } from './depot/map/sketch.ts';

/** Draws what a `Sketcher` made. The built-in problems share one kind of map, which holds numbers only. */
export function sketchSvg(backdrop: object, sketch: object, say: Wording): string {
  return planSvg(backdrop as Sites, sketch as Sketch, say);
}
