import eigen from './generated/eigen';
import fronts from './generated/fronts';
import mesh from './generated/mesh';
import ordering from './generated/ordering';
import oscillators from './generated/oscillators';
import strips from './generated/strips';

/** The kernels that a kind of work calls, in the order of their first use. */
export const MESH_KERNELS = [mesh, ordering, fronts, strips, eigen];
export const SPECTRUM_KERNELS = [oscillators];
