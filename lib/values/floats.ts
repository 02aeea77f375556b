// Writes floats as text.

/** The shortest digits that give the float back, with no exponent and no `.0`. */
export function plainFloat(float: number): string {
  if (Number.isNaN(float)) return "NaN";
  if (float < 0 || Object.is(float, -0)) return "-" + plainFloat(-float);
  if (float === Infinity) return "inf";
  const [mantissa, power] = String(float).split("e");
  if (power === undefined) return mantissa;
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  return exponent > 0
    ? digits.padEnd(exponent + 1, "0")
    : `0.${"0".repeat(-exponent - 1)}${digits}`;
}

/** Writes a finite float as the JSON output does, so that it cannot be mistaken for an int. */
export function floatLiteral(float: number): string {
  if (float === 0) return Object.is(float, -0) ? "-0.0" : "0.0";
  const size = Math.abs(float);
  if (size < 1e-5 || size >= 1e16) return float.toExponential().replace("+", "");
  return Number.isInteger(float) ? `${float}.0` : String(float);
}
