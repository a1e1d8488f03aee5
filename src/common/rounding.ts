/** Rounds away the binary noise of a conversion, so that 1.6 mm is 0.0016 exactly. */
export const roundToDigits = (value: number, digits: number = 15): number =>
  Number(value.toPrecision(digits));
