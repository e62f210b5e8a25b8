"""OpenSees's side of the hinged-frame workload: a JSON request on standard input, a JSON answer on standard output."""

import json
import sys
import time

import openseespy.opensees as ops
from frames import build_frame, node_tag, set_solver, shake

request = json.load(sys.stdin)
frame, dt = request["frame"], request["dt"]


def run():
    build_frame(frame)
    start = time.perf_counter()
    set_solver(1e-6, iterations=20)
    shake(request["motion"], request["scale"], request["rayleigh"])
    roof, retried = [0], 0
    for _ in range(request["steps"]):
        if ops.analyze(1, dt) != 0:
            retried += 1
            ops.algorithm("NewtonLineSearch")
            assert ops.analyze(1, dt) == 0
            ops.algorithm("Newton")
        roof.append(ops.nodeDisp(node_tag(frame["storeys"], 0), 1))
    name = f"OpenSees {ops.version()}, BandSPD, Newton" + (f", {retried} steps retried" if retried else "")
    return {"name": name, "seconds": time.perf_counter() - start, "roof": roof}


json.dump(min((run() for _ in range(min(2, request["repeats"]))), key=lambda answer: answer["seconds"]), sys.stdout)
