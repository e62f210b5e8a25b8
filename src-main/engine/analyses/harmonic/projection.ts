import { formatNumber } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import type { Complex } from '../../linalg/complex';
import { zeros, type Dense } from '../../linalg/dense';
import { solveAll, type Factorisation } from '../../linalg/factorisation';
import { factorise } from '../../linalg/factorise';
import { OrthonormalBasis } from '../../linalg/orthonormal-basis';
import type { SymmetricMatrix } from '../../linalg/sparse';
import { addScaled, dot } from '../../linalg/vectors';
import type { ShiftedStiffness } from '../../modes/shifted';
import type { System } from '../../system/system';
import { solveDense, unbounded, type DenseSystem } from './steady-state';

/** Of the residual's static deflection beside the response, both in the energy norm. */
const TOLERANCE = 1e-9;
/** Where rounding keeps the residual above the tolerance, this much is accepted once it has stopped falling. */
const ROUNDING_ALLOWED = 1e-5;
const DEPENDENT = 1e-12;
/** The subspace starts afresh past this size, since each frequency costs its cube. */
const RESTART_SIZE = 160;
const MOST_ENRICHMENTS = 80;
/** A preconditioner serves frequencies within this factor of its own for a few steps. */
const REACH = 1.5;
const PATIENCE = 4;

type Vectors = Complex<Float64Array>;

/**
 * The steady state of a large system without a complex factorisation for each frequency. The equations are projected
 * onto a real subspace that grows, by preconditioned residuals, until the residual of the whole system is negligible
 * at the frequency asked for. Neighbouring frequencies then mostly find it good enough already.
 */
export class ProjectedSteadyState {
  private readonly metric: SymmetricMatrix;
  private space!: OrthonormalBasis;
  private reduced!: DenseSystem & { force: number[] };
  private preconditioner?: { omega: number; factorisation: Factorisation };

  constructor(
    private readonly system: System,
    private readonly shifted: ShiftedStiffness,
    private readonly force: Float64Array,
  ) {
    this.metric = system.combination(shifted.shift, 0, 1);
    this.restart();
  }

  solve(omega: number): Vectors {
    if (omega === 0 && this.shifted.loose !== undefined) throw unbounded(omega);
    if (this.space.count > RESTART_SIZE) this.restart();
    let least = Infinity;
    for (let step = 0, stalled = 0; step < MOST_ENRICHMENTS; step++) {
      const { x, length } = this.project(omega);
      const residual = this.residual(x, omega);
      const error = this.deflectionSize(residual);
      stalled = error < least / 2 ? 0 : stalled + 1;
      least = Math.min(least, error);
      if (error <= (stalled > PATIENCE ? ROUNDING_ALLOWED : TOLERANCE) * length) return x;
      this.enrich(residual, omega, step);
    }
    throw analysisFailure(
      `the response at ${formatNumber(omega / (2 * Math.PI))} Hz did not converge. It may be that of an undamped mode: ` +
        'add damping, or superpose modes.',
      ['frequencies'],
    );
  }

  private restart(): void {
    this.space = new OrthonormalBasis(this.metric, DEPENDENT);
    this.reduced = { mass: [], damping: [], stiffness: [], force: [] };
  }

  private project(omega: number): { x: Vectors; length: number } {
    const y = solveDense(this.reduced, omega) ?? { re: new Float64Array(), im: new Float64Array() };
    const [re, im] = this.space.combinations([y.re, y.im]);
    return { x: { re, im }, length: Math.sqrt(dot(y.re, y.re) + dot(y.im, y.im)) };
  }

  private residual({ re, im }: Vectors, omega: number): Vectors {
    const residual = { re: this.force.slice(), im: new Float64Array(re.length) };
    const velocity = zeros(2, re.length);
    addScaled(velocity[0], -omega, im);
    addScaled(velocity[1], omega, re);
    this.system.subtractResistance(residual.re, re, velocity[0]);
    this.system.subtractResistance(residual.im, im, velocity[1]);
    this.system.mass.addProduct(residual.re, omega * omega, re);
    this.system.mass.addProduct(residual.im, omega * omega, im);
    return residual;
  }

  /** The energy norm of the static deflection under a force. */
  private deflectionSize({ re, im }: Vectors): number {
    const deflection = solveAll(this.shifted.factorisation, [re.slice(), im.slice()]);
    return Math.sqrt(Math.abs(dot(deflection[0], re) + dot(deflection[1], im)));
  }

  /** The real plus the imaginary part of the dynamic stiffness is a real matrix that preconditions it well. */
  private preconditionerFor(omega: number, step: number): Factorisation {
    const known = this.preconditioner;
    const isNear = known && step < PATIENCE && omega < REACH * known.omega && known.omega < REACH * omega;
    if (known && (isNear || known.omega === omega)) return known.factorisation;
    const factorisation = factorise(this.system.combination(-omega * omega, omega, 1));
    this.preconditioner = { omega, factorisation };
    return factorisation;
  }

  private enrich(residual: Vectors, omega: number, step: number): void {
    const { system, reduced } = this;
    const factorisation = this.preconditionerFor(omega, step);
    const corrections = solveAll(factorisation, [residual.re, residual.im]);
    const successors = solveAll(
      factorisation,
      corrections.map((correction) => system.mass.times(correction)),
    );
    const added = this.space.extend([...corrections, ...successors]);

    const products = (times: (x: Float64Array) => Float64Array): Dense => this.space.project(added.map(times));
    reduced.mass.push(...products((x) => system.mass.times(x)));
    reduced.stiffness.push(...products((x) => system.stiffness.times(x)));
    reduced.damping.push(...products((x) => system.dampingForce(x)));
    reduced.force.push(...added.map((x) => dot(x, this.force)));
  }
}
