export { regularFrame, type FrameOptions } from './frame';
export { meshedRectangle, type Opening, type RectangleOptions } from './rectangle';
export { truss, type TrussOptions } from './truss';
