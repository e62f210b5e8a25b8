import { errorFunction } from 'simple-statistics';

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

export const normalProbability = (z: number): number => (1 + errorFunction(z / Math.SQRT2)) / 2;
