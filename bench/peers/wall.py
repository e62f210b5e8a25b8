"""The peers' side of the wall workloads: a JSON request on standard input, a JSON answer on standard output."""

import json
import sys
import time
from importlib.metadata import version

import numpy as np
import openseespy.opensees as ops
import scipy.sparse as sparse
from scipy.sparse.linalg import LinearOperator, eigsh, splu

request = json.load(sys.stdin)
wall = request["wall"]
columns, rows = wall["columns"], wall["rows"]
dx, dy = wall["width"] / columns, wall["height"] / rows
i, j = np.meshgrid(np.arange(columns), np.arange(rows))
first = (j * (columns + 1) + i).ravel()
corners = np.stack([first, first + 1, first + columns + 2, first + columns + 1], axis=1)
masses = np.bincount(corners.ravel()) * wall["density"] * wall["thickness"] * dx * dy / 4


def build_in_opensees():
    """Numbered along the short side, which gives the narrowest band."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    for node, mass in enumerate(masses):
        ops.node(node + 1, node % (columns + 1) * dx, node // (columns + 1) * dy, "-mass", mass, mass)
    for node in range(columns + 1):
        ops.fix(node + 1, 1, 1)
    ops.nDMaterial("ElasticIsotropic", 1, wall["E"], wall["nu"])
    for tag, nodes in enumerate(corners + 1):
        ops.element("quad", tag + 1, *nodes.tolist(), wall["thickness"], "PlaneStress", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")


def history():
    """The first step holds the assembly and the factorisation. The steps that are not run cost the median of those that are."""
    motion = request["motion"]
    build_in_opensees()
    ops.rayleigh(request["rayleigh"]["mass"], 0, request["rayleigh"]["stiffness"], 0)
    ops.timeSeries("Path", 1, "-dt", motion["dt"], "-values", *motion["values"])
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    times, top = [], [0]
    for _ in range(request["timedSteps"]):
        start = time.perf_counter()
        assert ops.analyze(1, motion["dt"]) == 0
        times.append(time.perf_counter() - start)
        top.append(ops.nodeDisp(rows * (columns + 1) + 1, 1))
    return {
        "name": f"OpenSees {ops.version()}, BandSPD factored once, extrapolated from {len(times)} steps",
        "seconds": times[0] + float(np.median(times[1:])) * (len(motion["values"]) - 2),
        "top": top,
    }


def opensees_modes():
    build_in_opensees()
    start = time.perf_counter()
    values = ops.eigen(request["modes"])
    return time.perf_counter() - start, f"OpenSees {ops.version()}", np.array(values)


def quad_stiffness():
    nu = wall["nu"]
    elasticity = wall["E"] / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
    xi, eta = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    stiffness = np.zeros((8, 8))
    for a, b in zip(xi / 3**0.5, eta / 3**0.5):
        strain = np.zeros((3, 8))
        strain[0, ::2] = strain[2, 1::2] = xi * (1 + b * eta) / (2 * dx)
        strain[1, 1::2] = strain[2, ::2] = eta * (1 + a * xi) / (2 * dy)
        stiffness += strain.T @ elasticity @ strain * wall["thickness"] * dx * dy / 4
    return stiffness


def scipy_modes(symmetric_order):
    """Only the eigensolver is timed. With lumped mass the problem is a standard one, which ARPACK solves faster."""
    dofs = (2 * corners[:, :, None] + np.arange(2)).reshape(-1, 8)
    entries = np.tile(quad_stiffness().ravel(), len(dofs)), (np.repeat(dofs, 8, axis=1).ravel(), np.tile(dofs, 8).ravel())
    free = slice(2 * (columns + 1), None)
    scale = sparse.diags(np.repeat(masses, 2)[free] ** -0.5)
    matrix = (scale @ sparse.csc_matrix(entries)[free, free] @ scale).tocsc()
    start = time.perf_counter()
    inverse = None
    if symmetric_order:
        factor = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        inverse = LinearOperator(matrix.shape, factor.solve, dtype=float)
    values, _ = eigsh(matrix, request["modes"], sigma=0, OPinv=inverse, tol=1e-9)
    name = f"SciPy {version('scipy')} eigsh" + (" on a symmetric SuperLU factor" if symmetric_order else "")
    return time.perf_counter() - start, name, np.sort(values)


def modes():
    runs = [opensees_modes()] + [scipy_modes(order) for order in (False, True) for _ in range(request["repeats"])]
    best = {name: min(run[0] for run in runs if run[1] == name) for _, name, _ in runs}
    fastest, *others = [{"name": name, "seconds": best[name]} for name in sorted(best, key=best.get)]
    return {
        **fastest,
        "others": others,
        "frequencies": [(np.sqrt(values) / (2 * np.pi)).tolist() for _, _, values in runs],
    }


json.dump(modes() if "modes" in request else history(), sys.stdout)
