"""Optuna's default sampler. Each trial is the mean over the same few instances, which is how people use it."""
import json
import math
import sys

import optuna

FAILED = 1.0  # On a log scale against the instance's best so far, so a failure is far worse than any poor value.
space, budget, seed, per_trial = json.loads(sys.argv[1]), *map(int, sys.argv[2:5])
best_on = {}


def suggest(trial, parameter):
    if "choices" in parameter:
        return trial.suggest_categorical(parameter["name"], parameter["choices"])
    draw = trial.suggest_int if parameter["isInteger"] else trial.suggest_float
    return draw(parameter["name"], parameter["low"], parameter["high"], log=parameter["isLog"])


def loss(instance, values):
    print("run", instance, *values, flush=True)
    answer = input()
    if answer == "failed":
        return best_on.get(instance, math.log(1e5)) + FAILED
    best_on[instance] = min(best_on.get(instance, math.inf), math.log(float(answer)))
    return math.log(float(answer))


def objective(trial):
    values = [suggest(trial, parameter) for parameter in space]
    return sum(loss(instance, values) for instance in range(per_trial)) / per_trial


optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=seed))
study.optimize(objective, n_trials=budget // per_trial)
print("best", *(study.best_params[parameter["name"]] for parameter in space), flush=True)
