# Commands that are run in this folder use this assignment.
problem: .
