// The axial ratio of a circular design against frequency, over the same span as its S11.
import type { VNode } from 'preact';
import { naturalUnit } from '../../design/units';
import { frequenciesAround } from '../../engine/band';
import { axialRatioAt } from '../../engine/feed/response';
import type { AsBuiltResult, Band } from '../../engine/results';
import { axialRatioInDecibels, showAxialRatio, showFrequency, showPercent } from '../../present/digits';
import { HAND_WORDS } from '../../present/shape';
import { Facts } from '../figures';
import { LineChart } from '../plots/LineChart';

const POINTS = 601;
const CEILING_DB = 15;

function describeBand(band: Band | null | undefined): string {
  if (!band) return 'none';
  const { low, high } = band;
  return `${showFrequency(low)} to ${showFrequency(high)} (${showPercent((2 * (high - low)) / (high + low))})`;
}

export function AxialRatio({ result, vswr }: { result: AsBuiltResult; vswr: number }): VNode | null {
  const { circular } = result;
  if (!circular) return null;
  const { size, symbol } = naturalUnit('frequency', result.frequency);
  const frequencies = [...frequenciesAround(result, POINTS), circular.frequency].sort((a, b) => a - b);
  const points = frequencies.map((frequency) => ({
    key: frequency / size,
    values: [axialRatioInDecibels(axialRatioAt(result, frequency))],
  }));
  const band = circular.axialRatioBand;
  return (
    <div class="columns">
      <LineChart
        name="axial-ratio"
        title="Axial ratio at broadside"
        along={{ label: 'Frequency', unit: symbol }}
        values={[{ label: 'Axial ratio', unit: 'dB' }]}
        series={[{ label: 'As built', style: 'asBuilt', points }]}
        limits={[0, Math.max(CEILING_DB, axialRatioInDecibels(circular.axialRatio) + 6)]}
        band={band ? { from: band.low / size, to: band.high / size, label: '≤ 3 dB' } : undefined}
      />
      <div>
        <h2>Circular polarisation</h2>
        <Facts
          facts={[
            ['Hand (IEEE)', HAND_WORDS[circular.hand]],
            [
              'Best axial ratio',
              `${showAxialRatio(circular.axialRatio)} at ${showFrequency(circular.frequency)}`,
            ],
            ['Axial ratio ≤ 3 dB', describeBand(band)],
            [`VSWR ≤ ${vswr}`, describeBand(result.band)],
            ['The two modes', circular.modes.map(({ frequency }) => showFrequency(frequency)).join(' and ')],
          ]}
        />
        <p class="quiet">
          A good match says little of the polarisation: the narrower band is the one that counts. The
          Tolerance tab shows how much of it the board’s errors take.
        </p>
      </div>
    </div>
  );
}
