"""Writes test/verification/fixtures/signals.json: what SciPy, eqsig and OpenSees make of one motion.

The motion is a formula, which test/verification/signals.test.ts repeats.
"""

import json
from importlib.metadata import version
from pathlib import Path

import eqsig
import numpy as np
import openseespy.opensees as ops
from scipy import signal

DT = 0.01
t = DT * np.arange(1501)
motion = t**2 * np.exp(-0.6 * t) * (np.sin(4 * t + 0.9 * t**2) + 0.7 * np.sin(31 * t) + 0.4 * np.cos(97 * t))
EVERY = 50


def filtered(step):
    corners = [(step.get("highPass"), "highpass"), (step.get("lowPass"), "lowpass")]
    sos = np.vstack([signal.butter(step["order"], f, kind, fs=1 / DT, output="sos") for f, kind in corners if f])
    if step["phase"] == "causal":
        return signal.sosfilt(sos, motion)
    return signal.sosfiltfilt(sos, np.pad(motion, 30000), padtype=None)[30000:-30000]


def peak_displacement(period, strength, hardening):
    omega = 2 * np.pi / period
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0)
    ops.node(2, 0, "-mass", 1)
    ops.fix(1, 1)
    ops.uniaxialMaterial("Steel01", 1, strength, omega**2, hardening)
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    ops.rayleigh(2 * 0.05 * omega, 0, 0, 0)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *motion)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-12, 50)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peak = 0
    for _ in range(round((t[-1] + period) / 0.0005)):
        assert ops.analyze(1, 0.0005) == 0
        peak = max(peak, abs(ops.nodeDisp(2, 1)))
    return peak


def inelastic(period, reduction, hardening):
    yields = peak_displacement(period, 1e9, 0) / reduction
    peak = peak_displacement(period, yields * (2 * np.pi / period) ** 2, hardening)
    return {"period": period, "reduction": reduction, "hardening": hardening, "yields": yields, "peak": peak}


def measures():
    record = eqsig.AccSignal(motion, DT)
    periods = np.linspace(0.1, 2.5, 241)
    displacements = eqsig.sdof.pseudo_response_spectra(np.pad(motion, (0, 300)), DT, periods, 0.05)[0]
    fine = np.geomspace(0.1, 3, 600)
    frequencies, power = np.fft.rfftfreq(2**14, DT), np.abs(np.fft.rfft(motion, 2**14)) ** 2
    band = (frequencies >= 0.25) & (frequencies <= 20)
    return {
        "pga": record.pga,
        "pgv": record.pgv,
        "pgd": record.pgd,
        "arias": eqsig.im.calc_arias_intensity(record)[-1],
        "cav": eqsig.im.calc_cav(record)[-1],
        "d5_95": eqsig.im.calc_sig_dur(record, 0.05, 0.95),
        "d5_75": eqsig.im.calc_sig_dur(record, 0.05, 0.75),
        "bracketedDuration": eqsig.im.calc_brac_dur(record, 0.05 * 9.80665),
        "housner": np.trapezoid(displacements * 2 * np.pi / periods, periods),
        "meanPeriod": np.sum(power[band] / frequencies[band]) / np.sum(power[band]),
        "predominantPeriod": fine[np.argmax(eqsig.sdof.pseudo_response_spectra(motion, DT, fine, 0.05)[2])],
    }


def smoothed():
    frequencies, amplitudes = np.fft.rfftfreq(2048, DT), DT * np.abs(np.fft.rfft(motion, 2048))
    at = np.array([1.0, 2.0, 3.0, 4.9])
    return {"at": at.tolist(), "values": eqsig.fns.calc_smooth_fa_spectrum(frequencies, amplitudes, at, band=40).tolist()}


FILTERS = [
    {"highPass": 0.2, "lowPass": 10, "order": 4, "phase": "zero"},
    {"highPass": 1, "order": 3, "phase": "causal"},
    {"lowPass": 5, "order": 7, "phase": "causal"},
    {"lowPass": 45, "order": 1, "phase": "zero"},
]
references = {
    "source": f"SciPy {version('scipy')}, eqsig {version('eqsig')}, OpenSees {ops.version()}",
    "every": EVERY,
    "filters": [{"step": step, "values": filtered(step)[::EVERY].tolist()} for step in FILTERS],
    "baseline": (motion - np.polynomial.Polynomial.fit(t, motion, 3)(t))[::EVERY].tolist(),
    "measures": measures(),
    "smoothed": smoothed(),
    "inelastic": [inelastic(*case) for case in [(0.2, 2, 0), (0.5, 4, 0), (1, 3, 0.05), (2, 6, 0.1)]],
}
lines = ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in references.items())
(Path(__file__).parents[2] / "test/verification/fixtures/signals.json").write_text("{\n" + lines + "\n}\n")
