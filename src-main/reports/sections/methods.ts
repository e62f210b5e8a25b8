import { formatNumber } from '@shared/format';
import { integratorFor } from '@main/engine/integrators/methods';
import type { Analysis, TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { firstNonlinear } from '@shared/project/springs';
import { baseOf } from '@shared/project/variations';
import { equations, text, type Block } from '../document';

const COMBINATIONS = {
  srss: 'r = √(Σ rₙ²)',
  cqc: 'r = √(Σ Σ ρₘₙ·rₘ·rₙ), with Der Kiureghian’s ρ for unequal damping',
  abs: 'r = Σ |rₙ|',
};
const PATTERNS = {
  uniform: 'one everywhere',
  triangular: 'the height above the base',
  'first-mode': 'the shape of the fundamental mode',
};

function stepBlocks({ method }: TimeHistoryAnalysis): Block[] {
  if (method.name === 'piecewise-exact') {
    return [
      text('Each step is the exact solution for a load that is linear over it. For a mode by itself:'),
      equations('uₙ₊₁ = A·uₙ + B·u̇ₙ + C·pₙ + D·pₙ₊₁', 'u̇ₙ₊₁ = A′·uₙ + B′·u̇ₙ + C′·pₙ + D′·pₙ₊₁'),
    ];
  }
  if (method.name === 'central-difference') {
    return [
      text('Each step is explicit:'),
      equations('(M/Δt² + C/2Δt)·uₙ₊₁ = pₙ − f(uₙ) + 2M·uₙ/Δt² − (M/Δt² − C/2Δt)·uₙ₋₁'),
    ];
  }
  if (method.name === 'wilson') {
    return [
      text(
        'The acceleration is linear over θ·Δt. Equilibrium is met there, under an extrapolated load, and interpolated back:',
      ),
      equations('p(θ) = pₙ + θ·(pₙ₊₁ − pₙ)', 'üₙ₊₁ = üₙ + (ü(θ) − üₙ)/θ'),
    ];
  }
  const { alphaM, alphaF, beta, gamma } = integratorFor(method).scheme!;
  const where =
    alphaM === 0 && alphaF === 0
      ? 'with equilibrium at its end'
      : `with inertia taken at ${formatNumber(1 - alphaM)} of the step, and the other forces at ${formatNumber(1 - alphaF)} of it`;
  return [
    text(
      `Each step follows Newmark’s formulas for β = ${formatNumber(beta)} and γ = ${formatNumber(gamma)}, ${where}:`,
    ),
    equations('uₙ₊₁ = uₙ + Δt·u̇ₙ + Δt²·[(½ − β)·üₙ + β·üₙ₊₁]', 'u̇ₙ₊₁ = u̇ₙ + Δt·[(1 − γ)·üₙ + γ·üₙ₊₁]'),
  ];
}

function heldText(gravity: Project['gravity'], loadCases: Project['loadCases']): string {
  if (gravity?.cases?.length) return 'The results include the loads that are held as gravity, which add no mass.';
  return loadCases?.length ? 'No load case is held, so the results leave out gravity and other static loads.' : '';
}

function historyBlocks(analysis: TimeHistoryAnalysis, { model, gravity, loadCases }: Project): Block[] {
  const isNonlinear = firstNonlinear(model, analysis.elastic) !== undefined;
  const newton = analysis.iteration?.method === 'modified-newton' ? 'modified Newton' : 'Newton';
  return [
    text(
      `The equation of motion is integrated ${analysis.modes ? 'in the first modes, u = Φ·q' : 'directly'}. Displacements are relative to the ground.`,
    ),
    equations(`M·ü + C·u̇ + ${isNonlinear ? 'f(u, u̇)' : 'K·u'} = p(t) − M·ι·üg(t)`),
    text(
      `Base and storey shears are restoring forces, and leave out those of damping and of dampers.${gravity?.pDelta ? ' They include that of P-Δ, so they can pass a storey’s yield force.' : ''} ${heldText(gravity, loadCases)}`.trim(),
    ),
    ...stepBlocks(analysis),
    ...(isNonlinear
      ? [
          text(
            `Equilibrium is found by ${newton} iteration with a line search, to a billionth of each spring’s largest force. A step that does not converge is halved.`,
          ),
        ]
      : []),
  ];
}

/** What an analysis solves, in words and equations. */
export function methodBlocks(analysis: Analysis, project: Project): Block[] {
  switch (analysis.type) {
    case 'static':
      return [
        text('The loads act together on the structure at rest.'),
        equations(firstNonlinear(project.model) ? 'f(u) = p' : 'K·u = p'),
      ];
    case 'modal':
      return [
        text('The undamped modes are found, and scaled to unit modal mass.'),
        equations('K·φ = ω²·M·φ,  φᵀ·M·φ = 1', 'Γ = φᵀ·M·ι,  effective mass = Γ²,  ζ = φᵀ·C·φ/2ω'),
      ];
    case 'time-history':
      return historyBlocks(analysis, project);
    case 'response-spectrum':
      return [
        text(
          'Each mode responds to the pseudo-acceleration A at its period. Each quantity r is combined from its own modal values, so the peaks have no sign and do not act together.',
        ),
        equations('uₙ = Γₙ·φₙ·A(Tₙ)/ωₙ²', COMBINATIONS[analysis.combination]),
      ];
    case 'frequency-response':
      return [
        text('The steady response to loads that vary as cos ωt is amplitude × cos(ωt − phase).'),
        equations('(K + iω·C − ω²·M)·u = p'),
      ];
    case 'suite':
      return [
        text('One time history is run under each motion of a suite. Percentiles are linear between the sorted peaks.'),
        ...methodBlocks(baseOf(project, analysis)!, project),
      ];
    case 'ida':
      return [
        text(
          'Each motion is scaled up in steps until a storey passes the drift limit of collapse, which bisection then closes in on. A run that does not converge is not a collapse. The fragility curves are those of greatest likelihood, in which a record that never reaches a limit state counts as having a higher capacity. Their dispersion is from record to record alone. A record’s capacity for collapse is the highest intensity that it stood, so it errs low by up to the resolution.',
        ),
        equations('P(exceeded | intensity = x) = Φ(ln(x/median)/β)'),
        ...methodBlocks(baseOf(project, analysis)!, project),
      ];
    case 'sweep':
      return [
        text('One analysis is run for each value of the parameters.'),
        ...methodBlocks(baseOf(project, analysis)!, project),
      ];
    case 'pushover':
      return [
        text(`Lateral forces grow while one displacement is controlled. The shape ψ is ${PATTERNS[analysis.pattern]}.`),
        equations('f(u) = gravity + λ·M·ψ'),
      ];
  }
}
