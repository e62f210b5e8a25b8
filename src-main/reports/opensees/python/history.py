def choose_integrator(name, beta=0.25, gamma=0.5, theta=1.4, alpha=0.0, rhoInfinity=1.0):
    beta = {"central-difference": 0, "linear-acceleration": 1 / 6}.get(name, beta)
    if name == "wilson":
        return "WilsonTheta", float(theta)
    if name == "hht":
        return "HHT", 1.0 + alpha
    if name == "generalised-alpha":
        return "HHTGeneralized", float(rhoInfinity)  # GeneralizedAlpha changes its equation when it iterates.
    return ("NewmarkExplicit", float(gamma)) if beta == 0 else ("Newmark", float(gamma), float(beta))


def march(model, method, dt, forces, factors, read, system="BandGeneral", algorithm=None):
    """Steps from the present state under `forces` times the columns of `factors`, and returns `read()` at each step."""
    integrator = choose_integrator(**method)
    for force, values in zip(forces, factors.T):
        start = 0.0
        if integrator[0] == "WilsonTheta":  # Wilson extrapolates the load, which OpenSees would look up.
            start, values = integrator[1] * dt, values[:-1] + integrator[1] * np.diff(values)
        times = start + dt * np.arange(-1, len(values) + 1)
        model.new_pattern("Path", "-time", *times.tolist(), "-values", *np.pad(values, 1, "edge").tolist(), vector=force)
    model.set_solver(system)
    model.is_linear |= integrator[0] == "NewmarkExplicit"
    if model.is_linear:
        ops.algorithm("Linear", "-factorOnce")
    ops.integrator(*integrator)
    ops.analysis("Transient")
    rows = [read()]
    for _ in factors[1:]:
        model.advance(lambda share: ops.analyze(1, share * dt), algorithm)
        rows.append(read())
    return np.array(rows)


def initial_vector(model, initial, field):
    vector = np.zeros(len(model.free))
    for condition in initial:
        if field in condition:
            vector[model.equations[model.slot(condition["node"], condition["dof"])]] = condition[field]
    return vector


def solve_part(matrix, vector, part):
    solution, block = np.zeros(len(vector)), matrix[np.ix_(part, part)]
    try:
        solution[part] = np.linalg.solve(block, vector[part])
    except np.linalg.LinAlgError:  # As for a dashpot between two dofs without mass.
        solution[part] = np.linalg.lstsq(block, vector[part], rcond=None)[0]
    return solution


def whole_history(method, dt, forces, factors, initial, laws, algorithm):
    ratios, modal_matrix, on_all = modal_damping()
    first_force = factors[0] @ forces
    # OpenSees would start from zero acceleration. The one that is in equilibrium is found here.
    must_balance = bool(initial or np.any(first_force)) and FREE_DOFS <= MOST_DOFS_OF_MATRICES
    if must_balance:
        model = damped_model(on_all=on_all)
        M, C, K = model.matrix(m=1.0), model.matrix(c=1.0) + modal_matrix, model.matrix(k=1.0)
    model, system = damped_model(laws, on_all), "BandGeneral"
    unseen = None  # Damping that OpenSees adds in its steps, and leaves out of its forces.
    if ratios and isinstance(model, Chain):
        model.dashpots(modal_matrix)
    elif ratios:
        eigenvalues(model, len(ratios))
        ops.modalDamping(*ratios)
        system, unseen = "FullGeneral", modal_matrix
    model.hold(cases=GRAVITY.get("cases", ()))

    u, v, a = initial_vector(model, initial, "displacement"), initial_vector(model, initial, "velocity"), None
    at_rest = model.vector(ops.nodeDisp)
    if must_balance:
        massless, damped = np.diag(M) == 0, np.diag(C) != 0
        follow = lambda vector: vector - solve_part(K, K @ vector, massless)
        u, v = follow(u), follow(v)
        u += solve_part(K, first_force - K @ u - C @ v, massless & ~damped)
        v += solve_part(C, first_force - K @ u - C @ v, massless & damped)
        resistance = model.forces(u=at_rest + u, v=v) + (0 if unseen is None else unseen @ v)
        a = follow(solve_part(M, first_force - resistance, ~massless))
    model.place(at_rest + u, v, a)
    return model, march(model, method, dt, forces, factors, probe_reader(model), system, algorithm)


def modal_history(method, dt, forces, factors, initial, count):
    modes = Modes(count if count != "all" else DOFS_WITH_MASS)
    model, stiffness = modes.model, np.diag(modes.omegas**2)
    u0, v0 = (modes.momenta @ initial_vector(model, initial, field) for field in ("displacement", "velocity"))
    statics = np.zeros((len(forces), len(PROBES)))
    if count == "all" and DOFS_WITH_MASS < FREE_DOFS <= MOST_DOFS_OF_MATRICES:  # Forces on dofs without mass act at once.
        massless, K, read = np.diag(model.matrix(m=1.0)) == 0, model.matrix(k=1.0), probe_reader(model)
        for k, force in enumerate(forces):
            model.place(solve_part(K, force, massless))
            statics[k] = read()
    model = build()
    model.hold(cases=GRAVITY.get("cases", ()))
    at_rest = probe_reader(model)()

    modal_forces = forces @ modes.shapes.T
    if method["name"] == "piecewise-exact":
        motion = exact_response(stiffness, modes.damping, factors @ modal_forces, dt, u0, v0)
    else:
        sizes = np.sqrt(np.abs(np.diag(modes.damping)))
        damping = np.where(np.abs(modes.damping) > 1e-9 * np.outer(sizes, sizes), modes.damping, 0)
        reduced = Chain("initial", {})
        reduced.matrices(np.eye(len(u0)), stiffness, damping)
        reduced.constrain()
        reduced.place(u0, v0, factors[0] @ modal_forces - stiffness @ u0 - damping @ v0)
        read = lambda: [reduced.vector(get) for get in (ops.nodeDisp, ops.nodeVel, ops.nodeAccel)]
        motion = march(reduced, method, dt, modal_forces, factors, read).swapaxes(0, 1)
    return model, at_rest + factors @ statics + sum(rate @ probes for rate, probes in zip(motion, modes.probes))


def time_history(method, dt, steps, excitations=(), initial=(), modes=None, elastic=False, modified_newton=False):
    times = dt * np.arange(steps + 1)
    shapes = [load_shape(**excitation) for excitation in excitations]
    forces = np.reshape([force for force, _ in shapes], (len(shapes), len(build().free)))
    direct = np.reshape([effect for _, effect in shapes], (len(shapes), len(PROBES)))
    factors = np.reshape([signal_at(each["signal"], times) for each in excitations], (len(shapes), len(times))).T
    if modes:
        model, values = modal_history(method, dt, forces, factors, initial, modes)
    else:
        algorithm = ("ModifiedNewton",) if modified_newton else None
        model, values = whole_history(method, dt, forces, factors, initial, "elastic" if elastic else "full", algorithm)
    fields = lambda series: {**peak_and_final(series), "peakTime": times[np.abs(series).argmax()]}
    return {"dt": dt, "outputs": results(by_output(model, values + factors @ direct), fields)}
