// The program is loaded apart, so that an old Node is told so before it meets anything that it cannot read.
import './least-node.js';

await import('./program.ts');
