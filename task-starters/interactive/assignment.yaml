# Try it after every change: depot-judge doctor --problem .
name: hidden-number
# The program never sees an instance. It talks to the interactor, which does.
task: interactive
interactor: interactor.mjs
# How the interactor is called, and how it gives its verdict: kattis, testlib or score-line.
protocol: kattis

objective: min
value-name: guesses
baseline: baseline.mjs
formula: "3 * best / z"

# Seconds of the program's own CPU time. The interactor's does not count.
time-limit: 1
# On these, students can read the transcript.
samples: [small]
