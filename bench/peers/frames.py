"""Builds a regular hinged frame in OpenSees, for the benchmark and for the tests' reference values."""

import openseespy.opensees as ops


def node_tag(floor, line):
    """A hinge's inner node follows its joint, so that the tags' own order gives a narrow band."""
    return 100 * floor + 4 * line + 1


def build_frame(frame, transformation="Linear"):
    """Hinges at the feet of the columns and at both ends of every girder; mass at the joints."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf(transformation, 1)
    ops.geomTransf("Linear", 2)
    for tag, name in ((1, "column"), (2, "girder")):
        law = frame[name]["hinge"]
        ops.uniaxialMaterial("Steel01", tag, law["fy"], law["k"], law["hardening"])
    tags = iter(range(10_000, 100_000))
    members = {}

    def hinged(node, material):
        inner = node + 1 if node + 1 not in ops.getNodeTags() else node + 2
        ops.node(inner, *ops.nodeCoord(node))
        if node < 100:
            ops.fix(inner, 1, 1, 0)
        else:
            ops.equalDOF(node, inner, 1, 2)
        ops.element("zeroLength", next(tags), inner, node, "-mat", material, "-dir", 3)
        return inner

    def member(name, kind, i, j, geometry):
        members[name] = next(tags)
        ops.element("elasticBeamColumn", members[name], i, j, frame[kind]["A"], frame["E"], frame[kind]["I"], geometry)

    for floor in range(frame["storeys"] + 1):
        for line in range(frame["bays"] + 1):
            node = node_tag(floor, line)
            ops.node(node, line * frame["span"], floor * frame["height"])
            if floor == 0:
                ops.fix(node, 1, 1, 1)
                continue
            ops.mass(node, frame["mass"], frame["mass"], 0)
            below = node_tag(floor - 1, line)
            member(f"c{floor}.{line}", "column", hinged(below, 1) if floor == 1 else below, node, 1)
            if line > 0:
                member(f"g{floor}.{line}", "girder", hinged(node_tag(floor, line - 1), 2), hinged(node, 2), 2)
    return members


def set_solver(tolerance, system="BandSPD", algorithm="Newton", iterations=200):
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(system)
    ops.test("NormDispIncr", tolerance, iterations)
    ops.algorithm(algorithm)


def shake(motion, scale, rayleigh):
    ops.rayleigh(rayleigh["mass"], 0, rayleigh["stiffness"], 0)
    ops.timeSeries("Path", 9, "-dt", motion["dt"], "-values", *motion["values"], "-factor", scale)
    ops.pattern("UniformExcitation", 9, 1, "-accel", 9)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
