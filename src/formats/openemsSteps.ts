// The Python that follows the design's values in an openEMS script.

const CELLS = `
# The staircase edge reads the resonance low by about 0.5 cell in radius: 1 % with 48 cells.
cells_per_radius = 48

wavelength = 299792458e3 / pulse_centre  # mm, like every length here
cell = radius / cells_per_radius
if feed > cell:
    cell = feed / round(feed / cell)  # puts a mesh line through the feed
coarse = max(cell, wavelength / (1 + pulse_width) / np.sqrt(er * mur) / 15)


def graded(edge, step, end):
    """Mesh lines past \`edge\` that widen up to \`end\`, then 8 more for the absorbing layer."""
    lines = [edge]
    while lines[-1] < end:
        step = min(1.35 * step, coarse)
        lines.append(lines[-1] + step)
    return np.concatenate([lines[1:], lines[-1] + coarse * np.arange(1, 9)])


fine = cell * np.arange(int(np.ceil(radius / cell)) + 4)
`;

const SLAB_MESH = `half = np.concatenate([fine, graded(fine[-1], cell, radius + wavelength / 4)])
layers = max(4, int(np.ceil(height / cell)))
above = height + height / layers * np.arange(1, 3)
up = np.concatenate(
    [np.linspace(0, height, layers + 1), above, graded(above[-1], height / layers, height + wavelength / 4)]
)
# The floor is the ground plane. It and the substrate run into the absorbing layers, so they act as endless.
floor = "PEC"
top = height
`;

const BOARD_MESH = `edge = board / 2
top = gap + height
cover_bottom = top + cover_gap


def through(start, end, step):
    """Mesh lines past \`start\` that widen from \`step\`, with the last on \`end\`."""
    if end - start < 1e-6:
        return np.array([])
    steps = [step]
    while sum(steps) < end - start:
        steps.append(min(1.3 * steps[-1], coarse, max(step, board / 60)))
    return start + np.cumsum(steps) * (end - start) / sum(steps)


fine = fine[fine < edge - cell / 2]
half = np.concatenate([fine, through(fine[-1], edge, cell)])
half = np.concatenate([half, graded(edge, half[-1] - half[-2], edge + wavelength / 4)])
layer = height / max(4, int(np.ceil(height / cell)))
up = np.concatenate(
    [
        graded(0, layer, wavelength / 4)[::-1] * -1,
        [0],
        gap - through(0, gap, layer)[-2::-1],
        np.linspace(gap, top, round(height / layer) + 1)[0 if gap else 1 :],
        through(top, cover_bottom, layer),
        through(cover_bottom, cover_bottom + cover, layer),
        graded(cover_bottom + cover, layer, cover_bottom + cover + wavelength / 4),
    ]
)
floor = "PML_8"
`;

const GRID = `across = np.concatenate([-half[:0:-1], half])

fdtd = openEMS(EndCriteria=1e-4)
fdtd.SetGaussExcite(pulse_centre, pulse_width * pulse_centre)
fdtd.SetBoundaryCond(["PML_8", "PML_8", "PML_8", "PML_8", floor, "PML_8"])
csx = ContinuousStructure()
fdtd.SetCSX(csx)
mesh = csx.GetGrid()
mesh.SetDeltaUnit(1e-3)
for axis, lines in (("x", across), ("y", across), ("z", up)):
    mesh.SetLines(axis, lines)


def dielectric(name, permittivity, loss_tangent, permeability=1):
    """Its conductivity gives the loss tangent at the centre of the pulse."""
    kappa = 2 * np.pi * pulse_centre * 8.8541878128e-12 * permittivity * loss_tangent
    return csx.AddMaterial(name, epsilon=float(permittivity), mue=float(permeability), kappa=float(kappa))


def circle(size):
    angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    return [size * np.cos(angles), size * np.sin(angles)]


substrate = dielectric("substrate", er, tand, mur)
`;

const SLAB_SOLIDS = `substrate.AddBox([across[0], across[0], 0], [across[-1], across[-1], height], priority=0)
`;

const BOARD_SOLIDS = `outline = circle(edge) if board_is_round else edge * np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])
substrate.AddLinPoly(outline, "z", gap, height, priority=0)
if cover:
    dielectric("cover", cover_er, cover_tand).AddLinPoly(outline, "z", cover_bottom, cover, priority=0)
csx.AddMetal("ground").AddPolygon(outline, "z", 0, priority=10)
`;

const RUN = `# The metal is perfect.
csx.AddMetal("patch").AddPolygon(circle(radius), "z", top, priority=10)
feed_x = min(cell * round(feed / cell), cell * np.floor(radius / cell - 0.01))
port = fdtd.AddLumpedPort(1, z0, [feed_x, 0, 0], [feed_x, 0, top], "z", 1.0, priority=5)

folder = tempfile.mkdtemp(prefix="patchq-openems-")
fdtd.Run(folder)

frequencies = pulse_centre * np.linspace(1 - 0.8 * pulse_width, 1 + 0.8 * pulse_width, 2001)
port.CalcPort(folder, frequencies)
impedance = port.uf_tot / port.if_tot
s11 = (impedance - z0) / (impedance + z0)
result = os.path.join(folder, "patch.s1p")
np.savetxt(result, np.column_stack([frequencies, s11.real, s11.imag]), header=f"Hz S RI R {z0}")
print(f"Resonance (peak of Re Z_in): {frequencies[np.argmax(impedance.real)] / 1e9:.6f} GHz")
print(f"S11 is in {result}")
`;

export const SLAB_STEPS = CELLS + SLAB_MESH + GRID + SLAB_SOLIDS + RUN;
export const BOARD_STEPS = CELLS + BOARD_MESH + GRID + BOARD_SOLIDS + RUN;
