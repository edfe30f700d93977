// The class server on loopback: one upload, a deadline's rush, what teams cost each other, and a whole term's
// directory. Name parts to run fewer.
import { measureHeuristic, measureOvertaking } from './server/fairness.ts';
import { measureIdle } from './server/idle.ts';
import { measureRush } from './server/rush.ts';
import { measureTerm } from './server/term.ts';
import { openWorkbench } from './workbench.ts';

const asked = process.argv.slice(2);
openWorkbench();
const parts = {
  idle: measureIdle,
  rush: measureRush,
  heuristic: measureHeuristic,
  overtaking: measureOvertaking,
  term: measureTerm,
};
for (const [name, measure] of Object.entries(parts)) if (asked.length === 0 || asked.includes(name)) await measure();
