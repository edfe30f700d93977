// Times the review where `score` makes it: once, in a new process, with its functions still to be compiled.
import { reviewOf } from '../../harness/results/findings/review.ts';
import { scoreForReport } from '../../harness/results/score-state.ts';
import { readState } from '../../harness/store/state.ts';

const scored = scoreForReport(readState(process.argv[2]));
const started = performance.now();
reviewOf(scored);
console.log(performance.now() - started);
