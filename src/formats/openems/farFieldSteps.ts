// The Python that finds the axial ratio and the hand of a circularly polarised design.

export const FAR_FIELD_RECORDING = `
# The far field is recorded across the resonance, and as far below it as the staircase may move it.
reach = min(0.01 + 1 / total_q, pulse_width / 2)
recorded = pulse_centre * np.linspace(1 - reach - 1.2 / options.cells, 1 + reach, 61)
far_box = fdtd.CreateNF2FFBox(frequency=recorded, opt_resolution=[air_cell / 2] * 3)
above_patch = [0, 0, cover_top + wavelength / 5]
csx.AddProbe("above_patch", p_type=2).AddBox(above_patch, above_patch)
`;

export const PRINT_POLARISATION = `
# At broadside, with phi = 0, theta points along x and phi along y.
far = far_box.CalcNF2FF(folder, recorded, 0, 0)
swept = np.linspace(recorded[0], recorded[-1], 2001)
y_over_x = np.interp(swept, recorded, np.ravel(far.E_phi) / np.ravel(far.E_theta))
# Phasors go as exp(jwt). In a right-hand wave along +z (IEEE), y lags x by 90 degrees.
right, left = abs(1 + 1j * y_over_x), abs(1 - 1j * y_over_x)
axial_ratio = 20 * np.log10((right + left) / abs(right - left))
roundest = np.argmin(axial_ratio)
hand = "right" if right[roundest] > left[roundest] else "left"
print(f"Best axial ratio: {swept[roundest] / 1e9:.6f} GHz, {axial_ratio[roundest]:.2f} dB, {hand}-hand (IEEE)")
print(f"|S11| there: {np.interp(swept[roundest], frequencies, abs(s11)):.3f}")
if roundest in (0, len(swept) - 1):
    print("That is the end of the recorded span, so the best may lie beyond it.")

# This check needs no phasors. A right-hand field turns from x toward y as time goes on.
_, e_x, e_y, _ = np.loadtxt(os.path.join(folder, "above_patch"), comments="%").T
turning = np.sum(e_x[:-1] * e_y[1:] - e_y[:-1] * e_x[1:])
sense = "anticlockwise, which is right-hand" if turning > 0 else "clockwise, which is left-hand"
print(f"Seen from above, the field over the patch turns {sense}")
`;
