// Past these the engine warns, and the window doubts a result. All are fractions.

/** The error of a peak from the time step alone. An automatic step is halved until it is met. */
export const ACCEPTED_ERROR = 0.01;
/** The gap in the energy balance, as a share of the largest input. */
export const ACCEPTED_IMBALANCE = 0.05;
/** The error that rounding may leave in static displacements and in frequencies. */
export const ACCEPTED_ROUNDING = 1e-4;
/** The share of the free mass that the modes should hold. */
export const ENOUGH_MASS = 0.9;
