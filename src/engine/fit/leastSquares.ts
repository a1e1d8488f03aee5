import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { type Complex, squaredAbs } from '../numerics/complex';

export function sumOfSquares(residuals: readonly Complex[]): number {
  return residuals.reduce((sum, residual) => sum + squaredAbs(residual), 0);
}

/** The `count` parameters that minimise complex residuals. They start at 0 and should be scaled to about 1. */
export function minimise(count: number, residualsAt: (parameters: number[]) => readonly Complex[]): number[] {
  const initialValues = new Array<number>(count).fill(0);
  const start = residualsAt(initialValues);
  // Scaled to a sum of 1, so that the damping means the same for a shallow dip and a deep one.
  const unit = Math.sqrt(sumOfSquares(start)) || 1;
  const x = Array.from({ length: 2 * start.length }, (_, index) => index);
  const model = (parameters: number[]): ((index: number) => number) => {
    const residuals = residualsAt(parameters);
    return (index) => (index % 2 === 0 ? residuals[index >> 1].re : residuals[index >> 1].im) / unit;
  };
  return levenbergMarquardt({ x, y: x.map(() => 0) }, model, {
    initialValues,
    minValues: initialValues.map(() => -2),
    maxValues: initialValues.map(() => 2),
    gradientDifference: 1e-6,
    errorTolerance: 1e-12,
    maxIterations: 5,
  }).parameterValues;
}
