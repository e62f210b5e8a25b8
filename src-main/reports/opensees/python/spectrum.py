def pseudo_acceleration(spectrum, omega, ratio):
    period = 2 * math.pi / omega
    if "signal" not in spectrum:
        return np.interp(period, spectrum["periods"], spectrum["values"])
    signal = SIGNALS[spectrum["signal"]]
    pieces = min(math.ceil(100 * signal["dt"] / period), 40)
    dt = signal["dt"] / pieces
    forces = signal_at(spectrum["signal"], dt * np.arange(pieces * (len(signal["values"]) - 1) + 1))[:, None]
    oscillator = np.array([[omega**2]]), np.array([[2 * ratio * omega]])
    u, v, _ = exact_response(*oscillator, forces, dt, 0, 0)
    afterwards = exact_response(*oscillator, np.zeros((200, 1)), period / 200, u[-1], v[-1])[0]
    return omega**2 * np.abs(np.append(u, afterwards)).max()


def correlations(omegas, ratios):
    """Der Kiureghian (1981), for unequal damping."""
    r, zi, zj = omegas / omegas[:, None], ratios[:, None], ratios
    below = (1 - r**2) ** 2 + 4 * zi * zj * r * (1 + r**2) + 4 * (zi**2 + zj**2) * r**2
    return np.where(below > 1e-16, 8 * np.sqrt(zi * zj) * (zi + r * zj) * r**1.5 / np.maximum(below, 1e-16), 1)


def response_spectrum(modes, direction, combination, spectrum, scale=1):
    modes = Modes(modes)
    omegas = modes.omegas
    ratios = np.maximum(np.diag(modes.damping), 0) / (2 * omegas)
    accelerations = abs(scale) * np.array([pseudo_acceleration(spectrum, *mode) for mode in zip(omegas, ratios)])
    peaks = modes.shapes @ modes.model.ground_inertia(direction) * accelerations
    values = (peaks / omegas**2)[:, None] * modes.probes[0] - peaks[:, None] * modes.probes[2]
    rho = correlations(omegas, ratios) if combination == "cqc" else np.eye(len(omegas))
    combine = lambda r: {"peak": np.abs(r).sum() if combination == "abs" else math.sqrt(max(r @ rho @ r, 0))}
    return {"outputs": results(by_output(modes.model, values, RATES + INVARIANTS), combine)}
