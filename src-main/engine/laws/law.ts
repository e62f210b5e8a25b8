/** A relation between a force and a deformation or, for a damper, a velocity. It starts at rest. */
export interface LawState {
  /** At the last trial. */
  force: number;
  tangent: number;
  /** Moves straight from the committed state to `deformation`, whatever was tried in between. */
  trial(deformation: number): void;
  /** A better slope than the tangent for an iteration that asks this force of it. */
  slopeTowards?(force: number): number;
  /** Makes the last trial the committed state. */
  commit(): void;
  /** The energy that unloading from the committed state would give back. */
  storedEnergy(): number;
}
