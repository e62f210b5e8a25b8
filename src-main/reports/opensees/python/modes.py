def eigenvalues(model, count):
    """ARPACK finds only a few of a model's modes, and none of one that is not held."""
    model.set_solver()
    if len(model.free) > 150 and 4 * count < DOFS_WITH_MASS:
        with contextlib.suppress(ops.OpenSeesError):
            values = ops.eigen(count)
            if values[0] > 1e-9 * values[-1]:
                return values
        model.set_solver()
    return ops.eigen("-fullGenLapack", count)


@functools.cache
def natural_modes(count):
    """Circular frequencies, shapes of unit modal mass as rows, and M times each shape."""
    model = build()
    values = np.array(eigenvalues(model, min(count, DOFS_WITH_MASS)))
    require(values.min() >= -1e-6 * abs(values[-1]) - 1e-4, "its eigenvalue solver gave a negative value")
    shapes = np.array([model.vector(lambda node, dof: ops.nodeEigenvector(node, k + 1, dof)) for k in range(len(values))])
    momenta = np.array([model.forces(a=shape) for shape in shapes])
    # This also makes the shapes of a repeated frequency orthogonal.
    scaling = np.linalg.inv(np.linalg.cholesky(shapes @ momenta.T))
    return np.sqrt(np.where(values > 1e-13 * values[-1], values, 0)), scaling @ shapes, scaling @ momenta


def rayleigh_coefficients():
    if DAMPING.get("type") != "rayleigh":
        return 0.0, 0.0
    if "ratios" not in DAMPING:
        return float(DAMPING.get("mass", 0)), float(DAMPING.get("stiffness", 0))
    if "modes" in DAMPING:
        w1, w2 = natural_modes(max(DAMPING["modes"]))[0][np.array(DAMPING["modes"]) - 1].tolist()
    else:
        w1, w2 = (2 * math.pi / period for period in DAMPING["periods"])
    z1, z2 = DAMPING["ratios"]
    a1 = 2 * z1 / (w1 + w2) if z1 == z2 else 2 * (z2 * w2 - z1 * w1) / (w2**2 - w1**2)
    return 2 * z1 * w1 - a1 * w1**2, a1


def modal_ratios(count):
    ratios = DAMPING.get("ratios", [DAMPING.get("ratio", 0)]) if DAMPING.get("type") == "modal" else [0]
    return np.array([ratios[min(mode, len(ratios) - 1)] for mode in range(count)], dtype=float)


def modal_damping():
    """For the whole system: the ratio to give each mode, the matrix of those, and an a1 that damps any modes above."""
    if not DAMPED_MODES:
        return [], 0.0, 0.0
    omegas, _, momenta = natural_modes(DAMPED_MODES)
    ratios = modal_ratios(DAMPED_MODES + 1)
    a1 = float(2 * ratios[-1] / omegas[-1]) if DAMPED_MODES < DOFS_WITH_MASS else 0.0
    ratios = ratios[:-1] - a1 * omegas / 2
    return ratios.tolist(), (momenta.T * 2 * ratios * omegas) @ momenta, a1


def damped_model(laws="initial", on_all=0.0):
    coefficients = rayleigh_coefficients()
    model = build(laws)
    model.damp(*coefficients, on_all)
    return model


class Modes:
    """The first modes, their damping matrix, and each probe per unit of modal displacement, velocity and acceleration."""

    def __init__(self, count):
        self.omegas, self.shapes, self.momenta = natural_modes(count)
        self.model = model = damped_model()
        self.damping = self.shapes @ np.array([model.forces(v=shape) for shape in self.shapes]).T
        self.damping += np.diag(2 * modal_ratios(len(self.omegas)) * self.omegas)
        read = probe_reader(model)
        self.probes = [np.array([model.place(**{rate: shape}) or read() for shape in self.shapes]) for rate in "uva"]


def modal(modes):
    omegas, shapes, _ = natural_modes(modes)
    model = build()
    directions = "xy" if MODEL_KIND.__name__ == "Plane" else "x"
    return {
        "periods": [2 * math.pi / omega if omega > 0 else None for omega in omegas],
        "frequencies": omegas / (2 * math.pi),
        "effectiveMass": {direction: (shapes @ model.ground_inertia(direction)) ** 2 for direction in directions},
    }


def exact_response(stiffness, damping, forces, dt, u0, v0):
    """SciPy's exact solution for unit masses, under forces that are linear over each step."""
    zero, unit = np.zeros_like(stiffness), np.eye(len(stiffness))
    system = np.block([[zero, unit], [-stiffness, -damping]]), np.vstack([zero, unit]), np.hstack([unit, zero]), zero
    states = scipy.signal.lsim(system, forces, dt * np.arange(len(forces)), np.append(u0, v0))[2]
    u, v = np.hsplit(states, 2)
    return u, v, forces - u @ stiffness - v @ damping.T


def signal_at(name, times):
    """Linear between its samples, and zero after the last."""
    dt, values = SIGNALS[name]["dt"], SIGNALS[name]["values"]
    return np.interp(times, dt * np.arange(len(values)), values) * (times <= dt * (len(values) - 1) * (1 + 1e-12))
