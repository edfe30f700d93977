# Try it after every change: depot-judge doctor --problem .
name: print-shop
objective: min
value-name: fine

# A .ts or .js module that exports check(instance, output). A checker in another
# language also needs a protocol: kattis, testlib, cms or score-line.
checker: checker.ts

# The baseline plays but is not ranked.
baseline: baseline.mjs
# A team's points on one instance, from z, best, worst, baseline, rank and count.
formula: "z < baseline ? 3 * (baseline - z) / (baseline - best) : 0"

# Seconds of CPU time, and MiB, for each run.
time-limit: 1
memory-limit: 256

# These parts are optional.
generator: generator.mjs
drawing: drawing.mjs
# best-known: best.csv    # with the columns instance and best
# statement: README.md    # the task, as the class site shows it
# samples: [seed-1]       # instances that students may see whole
