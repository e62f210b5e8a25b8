"""OpenSees's side of the batch workload: a JSON request on standard input, a JSON answer on standard output."""

import json
import sys
import time
from pathlib import Path

import openseespy.opensees as ops

request = json.load(sys.stdin)
storeys, dt, rayleigh = request["storeys"], request["dt"], request["rayleigh"]
envelope = Path(request["scratch"]) / "envelope.txt"
SETTINGS = [(system, algorithm) for system in ("ProfileSPD", "BandSPD", "BandGeneral") for algorithm in ("Newton", "ModifiedNewton")]


def peak_displacements(record, scale, system, algorithm):
    """All the steps are one call, and a recorder keeps the peaks, so no time is spent in Python."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0)
    ops.fix(0, 1)
    for floor, storey in enumerate(storeys, 1):
        law = storey["law"]
        ops.node(floor, 0, "-mass", storey["mass"])
        ops.uniaxialMaterial("Steel01", floor, law["fy"], law["k"], law["hardening"])
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", floor, "-dir", 1, "-doRayleigh", 1)
    ops.rayleigh(rayleigh["mass"], 0, rayleigh["stiffness"], 0)
    ops.timeSeries("Path", 1, "-dt", record["dt"], "-values", *record["values"], "-factor", scale)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    for floor in range(1, len(storeys) + 1):
        ops.setNodeAccel(floor, 1, -scale * record["values"][0], "-commit")
    ops.recorder("EnvelopeNode", "-file", str(envelope), "-precision", 10, "-nodeRange", 1, len(storeys), "-dof", 1, "disp")
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(system)
    ops.test("NormUnbalance", 1e-3, 50)
    ops.algorithm(algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    assert ops.analyze(round((len(record["values"]) - 1) * record["dt"] / dt), dt) == 0
    ops.wipe()
    return [float(word) for word in envelope.read_text().splitlines()[-1].split()]


def timed(records, scales, setting):
    start = time.perf_counter()
    peaks = [peak_displacements(record, scale, *setting) for record in records for scale in scales]
    return time.perf_counter() - start, peaks


records, scales = request["records"], request["scales"]
fastest = min(SETTINGS, key=lambda setting: min(timed(records[:1], scales[4:5], setting)[0] for _ in range(3)))
seconds, peaks = min(timed(records, scales, fastest) for _ in range(min(2, request["repeats"])))
name = f"OpenSees {ops.version()} in one process, {', '.join(fastest)}, the fastest of {len(SETTINGS)} settings"
json.dump({"name": name, "seconds": seconds, "peaks": peaks}, sys.stdout)
