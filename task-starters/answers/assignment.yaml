# Try it after every change: depot-judge doctor --problem .
name: delivery-round
# Teams hand in answer files, and no program runs.
task: answers
# With `keep: last`, a team's last answer to each instance counts, in place of its best.
keep: best

objective: min
value-name: length
checker: checker.ts
formula: "3 * best / z"

# On these, students read the checker's reasons.
samples: ["*"]
