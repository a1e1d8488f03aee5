/** The speed of light is in m/s. */
const SPEED_OF_LIGHT = 299792458;
/** The permeability of free space is in H/m. */
export const MU_0 = 1.25663706212e-6;
/** The impedance of free space is in Ω. */
export const ETA_0 = MU_0 * SPEED_OF_LIGHT;
/** The permittivity of free space is in F/m. */
export const EPSILON_0 = 1 / (ETA_0 * SPEED_OF_LIGHT);
/** x'11, the first zero of J1', which sets the TM11 resonance. */
export const X11 = 1.8411837813406593;

/** k0 = 2πf/c, in rad/m. */
export function wavenumber(frequency: number): number {
  return (2 * Math.PI * frequency) / SPEED_OF_LIGHT;
}

export function frequencyOfWavenumber(k0: number): number {
  return (k0 * SPEED_OF_LIGHT) / (2 * Math.PI);
}
