/** J0(x) to J3(x) for x ≥ 0, by Miller's downward recurrence, scaled so that J0 + 2·J2 + 2·J4 + … = 1. */
export function firstBessels(x: number): number[] {
  if (x < 1e-6) return [1, x / 2, (x * x) / 8, (x * x * x) / 48];
  const values = [0, 0, 0, 0];
  let above = 0;
  let current = 1e-150;
  let sum = 0;
  for (let order = Math.ceil(1.3 * x) + 20; order > 0; order--) {
    if (order % 2 === 0) sum += 2 * current;
    const below = ((2 * order) / x) * current - above;
    above = current;
    current = below;
    if (order <= values.length) values[order - 1] = current;
  }
  return values.map((value) => value / (sum + current));
}
