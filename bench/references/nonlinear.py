"""Writes test/verification/fixtures/opensees.json: inputs, and what OpenSees makes of them. Units are kN and m."""

import json
import math
import sys
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

sys.path.insert(0, str(Path(__file__).parents[1] / "peers"))
from frames import build_frame, node_tag, set_solver, shake

G = 9.80665
K, FY = 2000.0, 20.0
TURNS = [0, 0.006, -0.004, 0.025, 0.012, 0.018, -0.03, -0.005, -0.015, 0.05, -0.002, 0.02, -0.06, 0.01]
POINTS_PER_LEG = 4


def bouc_wen(hardening, n, beta):
    # OpenSees's z is a deformation, and it is its `beta` that multiplies sign(z·rate).
    scale = (K / FY) ** n
    return ("BoucWen", hardening, K, n, (1 - beta) * scale, beta * scale, 1, 0, 0, 0)


def peak_oriented(hardening, degradation):
    backbone = [FY, FY / K, FY + hardening * K * (1 - FY / K), 1, FY + hardening * K * (2 - FY / K), 2]
    return ("Hysteretic", *backbone, *[-value for value in backbone], 1, 1, 0, 0, degradation)


YIELDING = {"k": K, "fy": FY, "hardening": 0.05}
LAWS = [
    ({"type": "bilinear", **YIELDING}, ("Steel01", FY, K, 0.05)),
    ({"type": "bilinear", "k": K, "fy": FY}, ("ElasticPP", K, FY / K)),
    ({"type": "menegotto-pinto", **YIELDING}, ("Steel02", FY, K, 0.05, 20, 0.925, 0.15)),
    ({"type": "menegotto-pinto", **YIELDING, "r0": 8, "cR1": 0.6, "cR2": 0.4}, ("Steel02", FY, K, 0.05, 8, 0.6, 0.4)),
    ({"type": "bouc-wen", **YIELDING}, bouc_wen(0.05, 2, 0.5)),
    ({"type": "bouc-wen", **YIELDING, "exponent": 1, "beta": 0.8}, bouc_wen(0.05, 1, 0.8)),
    ({"type": "peak-oriented", **YIELDING}, peak_oriented(0.05, 0)),
    ({"type": "peak-oriented", **YIELDING, "degradation": 0.4}, peak_oriented(0.05, 0.4)),
    ({"type": "flag", **YIELDING, "dissipation": 0.6}, ("SelfCentering", K, 0.05 * K, FY, 0.6)),
    ({"type": "gap", "k": K, "gap": 0.01}, ("ElasticPPGap", K, -1e9, -0.01)),
]


def loop(material):
    """The Bouc-Wen and flag laws of OpenSees depend on the size of the step, so every leg is taken in very small pieces."""
    ops.wipe()
    ops.uniaxialMaterial(material[0], 1, *material[1:])
    ops.testUniaxialMaterial(1)
    forces = []
    for start, end in zip(TURNS, TURNS[1:]):
        for piece, deformation in enumerate(np.linspace(start, end, POINTS_PER_LEG * 5000 + 1)[1:], 1):
            ops.setStrain(float(deformation))
            if piece % 5000 == 0:
                forces.append(ops.getStress())
    return forces


MOTION = {"dt": 0.02, "values": [math.sin(math.pi * i / 200) ** 2 * (6 * math.sin(0.13 * i) + 3 * math.sin(0.41 * i)) for i in range(201)]}
RAYLEIGH = {"mass": 0.3, "stiffness": 0.002}
DT, EVERY = 0.005, 20


def sampled_history(read):
    values = [read()]
    for step in range(1, 801):
        assert ops.analyze(1, DT) == 0
        if step % EVERY == 0:
            values.append(read())
    return values


def oscillator(material, mass=0.6, damper=None, geometric=0):
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0)
    ops.node(2, 0, "-mass", mass)
    ops.fix(1, 1)
    parts = [material] + ([("Elastic", geometric)] if geometric else []) + ([("Viscous", *damper)] if damper else [])
    for tag, part in enumerate(parts, 1):
        ops.uniaxialMaterial(part[0], tag, *part[1:])
        ops.element("zeroLength", tag, 1, 2, "-mat", tag, "-dir", 1)
    set_solver(1e-13, "FullGeneral", "NewtonLineSearch" if damper else "Newton")
    shake(MOTION, 10, {"mass": 2, "stiffness": 0})
    return sampled_history(lambda: ops.nodeDisp(2, 1))


FRAME = {
    "storeys": 3, "bays": 2, "span": 6, "height": 3.5, "E": 2e8, "mass": 25,
    "column": {"A": 0.015, "I": 2.5e-4, "hinge": {"type": "bilinear", "k": 7e5, "fy": 330, "hardening": 0.0005}},
    "girder": {"A": 0.01, "I": 3.4e-4, "hinge": {"type": "bilinear", "k": 7e5, "fy": 200, "hardening": 0.0005}},
}  # fmt: skip
GIRDER_LOAD = -30
ROOF = node_tag(FRAME["storeys"], 0)
JOINTS = [(floor, node_tag(floor, line)) for floor in range(1, 4) for line in range(3)]


def frame_under_gravity(transformation):
    members = build_frame(FRAME, transformation)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for _, node in JOINTS:
        ops.load(node, 0, -FRAME["mass"] * G, 0)
    ops.eleLoad("-ele", *[tag for name, tag in members.items() if name[0] == "g"], "-type", "-beamUniform", GIRDER_LOAD)
    set_solver(1e-11, "BandGeneral")
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    assert ops.analyze(10) == 0
    ops.loadConst("-time", 0)
    ops.wipeAnalysis()
    set_solver(1e-11, "BandGeneral")


def frame_history(transformation):
    frame_under_gravity(transformation)
    shake(MOTION, 1, RAYLEIGH)
    return sampled_history(lambda: ops.nodeDisp(ROOF, 1))


def frame_pushover(transformation):
    frame_under_gravity(transformation)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    for floor, node in JOINTS:
        ops.load(node, floor / sum(other for other, _ in JOINTS), 0, 0)
    ops.integrator("DisplacementControl", ROOF, 1, 0.0002)
    ops.analysis("Static")
    shears = [0]
    for _ in range(20):
        assert ops.analyze(100) == 0
        shears.append(ops.getLoadFactor(2))
    return shears


fixture = {
    "source": f"OpenSees {ops.version()}, by bench/references/nonlinear.py",
    "turns": TURNS,
    "pointsPerLeg": POINTS_PER_LEG,
    "motion": MOTION,
    "laws": [{"law": law, "loop": loop(material)} for law, material in LAWS],
    "oscillators": [{"law": law, "history": oscillator(material)} for law, material in LAWS if law["type"] not in ("bouc-wen", "flag", "gap")]
    + [{"law": LAWS[0][0], "damper": {"c": 8, "exponent": 0.5}, "history": oscillator(LAWS[0][1], damper=(8, 0.5))}]
    + [{"law": LAWS[0][0], "weight": 240, "history": oscillator(LAWS[0][1], geometric=-80)}],
    "frame": {**FRAME, "girderLoad": GIRDER_LOAD, "rayleigh": RAYLEIGH},
    "frames": [
        {"pDelta": kind == "PDelta", "roof": frame_history(kind), "baseShears": frame_pushover(kind)} for kind in ("Linear", "PDelta")
    ],
}
rounded = json.loads(json.dumps(fixture), parse_float=lambda text: float(f"{float(text):.10g}"))
lines = [f' "{key}": {json.dumps(value)}'.replace('}, {"', '},\n  {"') for key, value in rounded.items()]
(Path(__file__).parents[2] / "test/verification/fixtures/opensees.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
