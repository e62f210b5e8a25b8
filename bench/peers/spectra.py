"""gmspy's side of the spectra workload: a JSON request on standard input, a JSON answer on standard output."""

import json
import math
import sys
import time
from importlib.metadata import version

import numpy as np
from gmspy import elas_resp_spec

request = json.load(sys.stdin)
periods = np.array(request["periods"])
cases = [(r["dt"], np.array(r["values"]), damping) for r in request["records"] for damping in request["dampings"]]


def named(table):
    return {"sa": table[:, 2].tolist(), "sv": table[:, 3].tolist(), "sd": table[:, 4].tolist()}


def timed(jobs):
    # Numba's compilation and the start of the worker processes stay off the clock.
    elas_resp_spec(cases[0][0], cases[0][1], periods, cases[0][2], n_jobs=jobs)
    start = time.perf_counter()
    tables = [elas_resp_spec(dt, values, periods, damping, n_jobs=jobs) for dt, values, damping in cases]
    return time.perf_counter() - start, jobs, tables


def continuous(dt, values, damping, period):
    """At 100 points a period and 8 a sample, or more, with a period of free vibration."""
    parts = max(8, math.ceil(100 * dt / period))
    fine = np.interp(np.arange((len(values) - 1) * parts + 1) / parts, np.arange(len(values)), values)
    padded = np.concatenate([fine, np.zeros(math.ceil(period * parts / dt))])
    return elas_resp_spec(dt / parts, padded, [period], damping)[0]


runs = [timed(jobs) for jobs in (0, -1) for _ in range(request["repeats"])]
seconds, jobs, tables = min(runs, key=lambda run: run[0])
answer = {
    "name": f"gmspy {version('gmspy')} on {'all cores' if jobs else 'one core'}, the faster of its two settings",
    "seconds": seconds,
    "timed": [named(table) for table in tables],
    "fine": [named(np.array([continuous(*case, periods[i]) for i in request["checked"]])) for case in cases],
}
json.dump(answer, sys.stdout)
