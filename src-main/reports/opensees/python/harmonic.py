def frequency_response(excitations, frequencies, modes=None):
    """OpenSees has no such analysis, so SciPy solves (K + i w C - w^2 M) u = p with its matrices or its modes."""
    force, direct = map(sum, zip(*[load_shape(**excitation) for excitation in excitations]))
    if modes:
        modes = Modes(modes)
        model, force = modes.model, modes.shapes @ force
        matrices = np.eye(len(force)), modes.damping, np.diag(modes.omegas**2)
        respond = lambda *motion: sum(rate @ probes for rate, probes in zip(motion, modes.probes))
    else:
        _, modal_matrix, on_all = modal_damping()
        model = damped_model(on_all=on_all)
        matrices = model.matrix(m=1.0), model.matrix(c=1.0) + modal_matrix, model.matrix(k=1.0)
        read = probe_reader(model)
        read_part = lambda part, motion: model.place(*map(part, motion)) or read()
        respond = lambda *motion: read_part(np.real, motion) + 1j * read_part(np.imag, motion)
    M, C, K = map(scipy.sparse.csc_matrix, matrices)
    rows = []
    for omega in 2 * math.pi * np.array(frequencies):
        u = scipy.sparse.linalg.spsolve(K + 1j * omega * C - omega**2 * M, force)
        rows.append(respond(u, 1j * omega * u, -(omega**2) * u) + direct)

    def fields(values):
        amplitude, lag = np.abs(values), -np.angle(values, deg=True) % 360
        return {"peak": amplitude.max(), "peakFrequency": frequencies[amplitude.argmax()], "amplitude": amplitude, "phase": lag}

    return {"frequencies": frequencies, "outputs": results(by_output(model, rows, INVARIANTS), fields)}
