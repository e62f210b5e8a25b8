STRESSES = ["stress-xx", "stress-yy", "stress-xy"]
INVARIANTS = ["stress-max", "stress-min", "von-mises"]
RATES = ["velocity", "acceleration", "damper-force"]
# Outputs are read as quantities that are linear in the motion, so an invariant is read as three stresses.
PROBES = [
    {**{key: value for key, value in output.items() if key not in ("id", "unit")}, "quantity": quantity}
    for output in OUTPUTS
    for quantity in (STRESSES if output["quantity"] in INVARIANTS else [output["quantity"]])
]
TALLY = collections.Counter()


class Stopped(Exception):
    pass


def require(condition, reason):
    if not condition:
        raise Stopped(reason)


def assemble(laws, axial_forces):
    model = MODEL_KIND(laws, axial_forces)
    define_model(model)
    model.constrain()
    return model


@functools.cache
def gravity_axial_forces():
    """From a linear analysis. P-delta keeps them as they are."""
    if not (GRAVITY.get("pDelta") and GRAVITY.get("cases") and MODEL_KIND.__name__ == "Plane"):
        return {}
    model = assemble("initial", {})
    model.hold(cases=GRAVITY["cases"])
    return {name: model.reader("axial", element=name)() for name in model.members}


def build(laws="initial"):
    return assemble(laws, gravity_axial_forces())


def probe_reader(model):
    readers = [model.reader(**probe) for probe in PROBES]
    return lambda: np.array([read() for read in readers])


def by_output(model, values, without=()):
    """Each output with its values, from those of the probes along the last axis."""
    require(np.isfinite(values).all(), "its numbers grew without bound")
    columns = iter(np.moveaxis(np.asarray(values), -1, 0))
    for output in OUTPUTS:
        quantity, value = output["quantity"], next(columns)
        if quantity in INVARIANTS:
            xx, yy, xy = value, next(columns), next(columns)
        if quantity in without:
            continue
        if quantity == "von-mises":
            zz = model.solids[output["element"]].poisson_out_of_plane * (xx + yy)
            value = np.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * xy**2)
        elif quantity in INVARIANTS:
            value = (xx + yy) / 2 + np.hypot((xx - yy) / 2, xy) * (1 if quantity == "stress-max" else -1)
        yield output, value


def results(outputs, fields_of):
    return {output["id"]: {**fields_of(values), "unit": output["unit"]} for output, values in outputs}


def peak_and_final(values):
    return {"peak": np.abs(values).max(), "final": values[-1]}


def load_shape(type, scale=1, signal=None, direction=None, node=None, dof=None, case=None):
    """An excitation's forces, and what it adds to each probe apart from the motion that it causes.

    The ground acts as the forces -M i a: UniformExcitation counts the mass of an elasticBeamColumn twice in some releases.
    """
    model = build()
    if type == "ground":
        moves = lambda probe: model.influence(model.slot(probe["node"], probe["dof"]), direction)
        direct = [moves(probe) if probe["quantity"] == "absolute-acceleration" else 0.0 for probe in PROBES]
        return -scale * model.ground_inertia(direction), scale * np.array(direct)
    model.new_pattern("Constant")
    if type == "force":
        model.load([{"node": node, "dof": dof, "value": scale}])
    else:
        model.load(cases=[{"case": case, "scale": scale}])
    ops.reset()  # This applies the loads, with nothing moved.
    return -model.unbalanced(), probe_reader(model)()


def static(loads=(), cases=()):
    model = build("full")
    model.hold(loads, cases)
    outputs = by_output(model, probe_reader(model)(), RATES + ["absolute-acceleration"])
    return {"outputs": results(outputs, lambda value: {"value": value})}
