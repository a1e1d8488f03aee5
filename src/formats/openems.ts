import { roundToDigits } from '../common/rounding';
import { markerFor, valueText } from '../edit/annotation';
import { bestResult } from '../engine/results';
import type { Evaluation } from '../study/analyse';
import { provenanceOf } from './provenance';

/** openEMS takes material values only as Python floats. */
function float(value: number): string {
  const text = String(roundToDigits(value, 8));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

const SIMULATION = `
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
half = np.concatenate([fine, graded(fine[-1], cell, radius + wavelength / 4)])
across = np.concatenate([-half[:0:-1], half])
layers = max(4, int(np.ceil(height / cell)))
above = height + height / layers * np.arange(1, 3)
up = np.concatenate(
    [np.linspace(0, height, layers + 1), above, graded(above[-1], height / layers, height + wavelength / 4)]
)

fdtd = openEMS(EndCriteria=1e-4)
fdtd.SetGaussExcite(pulse_centre, pulse_width * pulse_centre)
# The floor is the ground plane. It and the substrate run into the absorbing layers, so they act as endless.
fdtd.SetBoundaryCond(["PML_8", "PML_8", "PML_8", "PML_8", "PEC", "PML_8"])
csx = ContinuousStructure()
fdtd.SetCSX(csx)
mesh = csx.GetGrid()
mesh.SetDeltaUnit(1e-3)
for axis, lines in (("x", across), ("y", across), ("z", up)):
    mesh.SetLines(axis, lines)

# A conductivity that gives the loss tangent at the centre of the pulse. The metal is perfect.
kappa = 2 * np.pi * pulse_centre * 8.8541878128e-12 * er * tand
substrate = csx.AddMaterial("substrate", epsilon=float(er), mue=float(mur), kappa=float(kappa))
substrate.AddBox([across[0], across[0], 0], [across[-1], across[-1], height], priority=0)
angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
csx.AddMetal("patch").AddPolygon([radius * np.cos(angles), radius * np.sin(angles)], "z", height, priority=10)
feed_x = min(cell * round(feed / cell), cell * np.floor(radius / cell - 0.01))
port = fdtd.AddLumpedPort(1, z0, [feed_x, 0, 0], [feed_x, 0, height], "z", 1.0, priority=5)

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

/** A script for openEMS's Python interface, tagged so that Patch Q reads the same design back from it. */
export function writeOpenEms(evaluation: Evaluation): string {
  const { values } = evaluation.design;
  const best = bestResult(evaluation.analysis);
  const marker = markerFor(evaluation.design.name);
  const untaggable = [
    ...(values.frequency === undefined ? [] : [`f=${valueText('frequency', values.frequency)}`]),
    `conductivity=${valueText('conductivity', values.conductivity)}`,
    `probe=${valueText('probe', best.port.pin.diameter)}`,
    `vswr=${values.vswr}`,
  ];
  return `#!/usr/bin/env python3
${provenanceOf(evaluation)
  .origin.map((line) => `# ${line}`)
  .join('\n')}
import os
import tempfile

import numpy as np

# openEMS 0.0.35 still uses these aliases, which NumPy has dropped.
for alias, kind in (("float", float), ("int", int), ("complex", complex)):
    vars(np).setdefault(alias, kind)

from CSXCAD import ContinuousStructure
from openEMS import openEMS

radius = ${float(best.radius * 1e3)}  # ${marker} radius mm
height = ${float(values.height * 1e3)}  # ${marker} height mm
er = ${float(values.er)}  # ${marker} er
mur = ${float(values.mur)}  # ${marker} mur
tand = ${float(values.tand)}  # ${marker} tand
feed = ${float(best.port.offset * 1e3)}  # ${marker} feed mm
z0 = ${float(values.z0)}  # ${marker} z0
# Not used by the simulation:
# ${marker} ${untaggable.join(' ')}

pulse_centre = ${float(best.frequency)}  # Hz
pulse_width = 0.3  # to either side, as a share of the centre
${SIMULATION}`;
}
