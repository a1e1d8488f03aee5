import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { add, complex, type Complex, multiply, scale, squaredAbs, subtract } from '../numerics/complex';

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

/** Gives what is left of `measured` once the model has its best complex factor, which stands for a cable's loss and phase. */
export function residualsAfterScaling(measured: readonly Complex[], model: readonly Complex[]): Complex[] {
  const overlap = model.reduce(
    (sum, { re, im }, i) => add(sum, multiply(complex(re, -im), measured[i])),
    complex(0),
  );
  const factor = scale(overlap, 1 / sumOfSquares(model));
  return model.map((value, i) => subtract(measured[i], multiply(factor, value)));
}
