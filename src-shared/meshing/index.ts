/**
 * Regions and their meshes. Each edit changes a project in place and leaves it meshed, or throws a `ProblemError` that
 * says why not. Call them on a draft, as in `store.edit('Add region', (draft) => addRegion(draft, region))`, so that a
 * refusal changes nothing.
 */
export { cornerNode, edgeNodes, setCornerLoad, setCornerSupport, setEdgeLoad, setEdgeSupport } from './boundary';
export { addRegion, changeRegion, insertCorner, moveCorner, removeCorner, removeRegion } from './edits';
export type { RegionChange } from './edits';
export { suggestedSize } from './faults';
export { remesh } from './remesh';
export { meshSummary } from './summary';
