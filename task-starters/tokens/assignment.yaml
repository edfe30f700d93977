# Try it after every change: depot-judge doctor --problem .
name: median
# Each instances/NAME.in has its expected output in NAME.out. A match is 1 point.
# `tokens` ignores how the words are spaced, and `exact` does not.
checker: tokens
tolerance: 1e-6

# These instances are worth 2 points.
weights: { big-*: 2 }
# On these, students see the first difference.
samples: [sample-*]
time-limit: 1
