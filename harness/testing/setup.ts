import { fileURLToPath } from 'node:url';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20170508 });

// Tests share builds with each other, but leave the user's own cache alone.
process.env.DEPOT_JUDGE_CACHE = fileURLToPath(new URL('../../node_modules/.cache/depot-judge', import.meta.url));
