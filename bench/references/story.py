"""Reference values for test/e2e/story.test.ts, from SciPy's exact solution for a piecewise-linear input."""

import numpy as np
from scipy import linalg, signal

G = 9.80665
DT, POINTS, REFINEMENT = 0.01, 800, 20

# The five-storey example in kN and m, with a first-storey stiffness of 250 kN/mm and a roof that weighs 2000 kN.
mass = np.array([320, 300, 300, 300, 2000 / G])
stiffness = np.array([250e3, 320e3, 290e3, 240e3, 170e3])

t = DT * np.arange(POINTS)
record = G * 0.25 * np.sin(np.pi * t / 8) ** 2 * (np.sin(2 * np.pi * 1.1 * t) + 0.5 * np.sin(2 * np.pi * 3.7 * t))

n = len(mass)
drift = np.eye(n) - np.eye(n, k=-1)
M, K = np.diag(mass), drift.T @ np.diag(stiffness) @ drift
squares, shapes = linalg.eigh(K, M)
C = M @ shapes @ np.diag(2 * 0.05 * np.sqrt(squares)) @ shapes.T @ M

A = np.block([[np.zeros((n, n)), np.eye(n)], [-linalg.solve(M, K), -linalg.solve(M, C)]])
B = np.vstack([np.zeros((n, 1)), -np.ones((n, 1))])
fine = np.linspace(0, t[-1], REFINEMENT * (POINTS - 1) + 1)
_, u, _ = signal.lsim((A, B, np.eye(n, 2 * n), np.zeros((n, 1))), np.interp(fine, t, record), fine)

print("periods (s)", 2 * np.pi / np.sqrt(squares))
print("roof (m)", np.abs(u[:, -1]).max())
print("drifts (m)", np.abs(u @ drift.T).max(axis=0))
