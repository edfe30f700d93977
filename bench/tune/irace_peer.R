# irace with its defaults, and the test that the last argument names. It sees the log of each cost.
suppressMessages(library(irace))
args <- commandArgs(trailingOnly = TRUE)
parameters <- readParameters(text = args[1], digits = 8)
answers <- file("stdin", "r")
FAILED <- 1
best_on <- rep(log(1e5), 1000)

say <- function(...) {
  cat(..., "\n")
  flush(stdout())
}
values_of <- function(configuration) sapply(parameters$names, function(name) as.character(configuration[[name]]))

runner <- function(experiment, scenario) {
  instance <- as.integer(experiment$instance)
  say("run", instance, values_of(experiment$configuration))
  answer <- readLines(answers, n = 1)
  if (answer == "failed") return(list(cost = best_on[instance] + FAILED))
  best_on[instance] <<- min(best_on[instance], log(as.numeric(answer)))
  list(cost = log(as.numeric(answer)))
}

elites <- irace(scenario = list(
  targetRunner = runner, parameters = parameters, instances = 1:1000, logFile = "", quiet = TRUE,
  maxExperiments = as.integer(args[2]), seed = as.integer(args[3]), testType = args[4]
))
say("best", values_of(elites[1, ]))
