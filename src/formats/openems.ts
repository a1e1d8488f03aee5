import { roundToDigits } from '../common/rounding';
import { asMade } from '../design/asMade';
import type { QuantityName } from '../design/parameter';
import { isAsBuilt } from '../design/parameters';
import type { CompleteValues } from '../design/specification';
import { markerFor, valueText } from '../edit/annotation';
import { bestResult } from '../engine/results';
import type { Evaluation } from '../study/analyse';
import { BOARD_STEPS, SLAB_STEPS } from './openemsSteps';
import { provenanceOf } from './provenance';

/** These are far thinner than a cell, so the simulation leaves them out. */
const THIN_LAYERS = ['copper', 'mask', 'mask_er', 'mask_tand'] as const;

/** openEMS takes material values only as Python floats. */
function float(value: number): string {
  const text = String(roundToDigits(value, 8));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** The values are those of the board as it is made, so its size is a number. */
function boardLines(values: CompleteValues, marker: string): string {
  const isRound = values.board_diameter !== undefined;
  const millimetres = (name: QuantityName): string => float(Number(values[name] ?? 0) * 1e3);
  const ofCover = values.cover ? `  # ${marker} ` : undefined;
  const tagged = (name: string, value: string, tag: string): string =>
    `${name} = ${value}${ofCover ? ofCover + tag : ''}`;
  return [
    `board = ${millimetres(isRound ? 'board_diameter' : 'board')}  # ${marker} ${isRound ? 'board_diameter' : 'board'} mm`,
    `board_is_round = ${isRound ? 'True' : 'False'}`,
    `gap = ${millimetres('gap')}  # ${marker} gap mm`,
    tagged('cover', millimetres('cover'), 'cover mm'),
    tagged('cover_er', float(values.cover_er ?? 1), 'cover_er'),
    tagged('cover_tand', float(values.cover_tand ?? 0), 'cover_tand'),
    tagged('cover_gap', millimetres(values.cover ? 'cover_gap' : 'cover'), 'cover_gap mm'),
    '',
  ].join('\n');
}

/** A script for openEMS's Python interface, tagged so that Patch Q reads the same design back from it. */
export function writeOpenEms(evaluation: Evaluation): string {
  const best = bestResult(evaluation.analysis);
  const values = asMade(evaluation.design.values, best);
  const hasBoard = isAsBuilt(values);
  const marker = markerFor(evaluation.design.name);
  const untaggable = [
    ...(values.frequency === undefined ? [] : [`f=${valueText('frequency', values.frequency)}`]),
    `conductivity=${valueText('conductivity', values.conductivity)}`,
    `probe=${valueText('probe', best.port.pin.diameter)}`,
    `vswr=${values.vswr}`,
    ...THIN_LAYERS.flatMap((name) =>
      values[name] === undefined ? [] : `${name}=${valueText(name, values[name])}`,
    ),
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
${hasBoard ? boardLines(values, marker) : ''}# Not used by the simulation:
# ${marker} ${untaggable.join(' ')}

pulse_centre = ${float(best.frequency)}  # Hz
pulse_width = 0.3  # to either side, as a share of the centre
${hasBoard ? BOARD_STEPS : SLAB_STEPS}`;
}
