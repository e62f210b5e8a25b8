def pushover(pattern, direction, node, increment, steps):
    _, shapes, momenta = natural_modes(12) if pattern == "first-mode" else [None] * 3
    model = build()
    force = model.ground_inertia(direction)
    if pattern == "first-mode":
        force = momenta[np.abs(shapes @ force).argmax()]
    elif pattern == "triangular":
        force = force * model.vector(model.height)
    force = force * model.vector(lambda *slot: model.influence(slot, direction))

    model = build("full")
    model.hold(cases=GRAVITY.get("cases", ()))
    lateral = model.new_pattern("Linear", vector=force / force.sum())
    control = model.leader(model.slot(node, direction))
    model.set_solver()
    ops.integrator("DisplacementControl", *control, increment)
    ops.analysis("Static")
    read = probe_reader(model)
    rows, shears = [read()], [0.0]
    for _ in range(steps):
        model.advance(lambda share: ops.integrator("DisplacementControl", *control, share * increment) or ops.analyze(1))
        rows.append(read())
        shears.append(ops.getLoadFactor(lateral))
    return {
        "displacements": increment * np.arange(steps + 1),
        "baseShears": shears,
        "peakBaseShear": np.abs(shears).max(),
        "outputs": results(by_output(model, rows, RATES + ["absolute-acceleration"]), peak_and_final),
    }
