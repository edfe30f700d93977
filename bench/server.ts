// The class server on loopback: one upload, a deadline's rush, and a whole term's directory. Name parts to run fewer.
import { measureIdle } from './server/idle.ts';
import { measureRush } from './server/rush.ts';
import { measureTerm } from './server/term.ts';
import { openWorkbench } from './workbench.ts';

const asked = process.argv.slice(2);
openWorkbench();
for (const [name, measure] of Object.entries({ idle: measureIdle, rush: measureRush, term: measureTerm }))
  if (asked.length === 0 || asked.includes(name)) await measure();
