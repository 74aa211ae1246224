"""Solves one 0-1 programme after another from standard input with HiGHS, and reports each better plan at once."""

import sys
import time

import numpy

# SciPy's public milp() has neither callbacks nor a thread count, so this uses the bindings beneath it.
from scipy.optimize._highspy import _core as highs

ROW_WISE = 2
MINIMISE = 1


def read_array(kind):
    size = int.from_bytes(sys.stdin.buffer.read(4), "big")
    stored = numpy.dtype(kind).newbyteorder(">")
    return numpy.frombuffer(sys.stdin.buffer.read(size * stored.itemsize), stored).astype(kind)


def say(*words):
    print(*words, flush=True)


def solve(seconds, threads, seed):
    costs, lower, upper, values = (read_array("f8") for _ in range(4))
    starts, columns = (read_array("i4") for _ in range(2))
    solver = highs._Highs()
    options = dict(output_flag=False, mip_rel_gap=0.0, time_limit=seconds, threads=int(threads), random_seed=int(seed))
    for name, value in options.items():
        if solver.setOptionValue(name, value) != highs.HighsStatus.kOk:
            raise ValueError(f"HiGHS refused {name}={value}")
    size = len(costs)
    solver.passModel(size, len(lower), len(values), ROW_WISE, MINIMISE, 0.0, costs, numpy.zeros(size),
                     numpy.ones(size), lower, upper, starts, columns, values, numpy.ones(size, "i4"))

    def report(word, bound, solution):
        say(word, time.perf_counter() - started, max(bound, 0.0), *numpy.flatnonzero(numpy.asarray(solution) > 0.5))

    solver.setCallback(lambda kind, text, found, reply, user: report("plan", found.mip_dual_bound, found.mip_solution), None)
    solver.startCallback(highs.cb.HighsCallbackType.kCallbackMipImprovingSolution)
    say("started")
    started = time.perf_counter()
    solver.run()
    info, solution = solver.getInfo(), solver.getSolution()
    proven = solver.getModelStatus() == highs.HighsModelStatus.kOptimal
    feasible = info.primal_solution_status == highs.SolutionStatus.kSolutionStatusFeasible
    report("done", info.objective_function_value if proven else info.mip_dual_bound, solution.col_value if feasible else [])


while len(settings := read_array("f8")):
    solve(*map(float, settings))
