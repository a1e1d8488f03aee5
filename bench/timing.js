const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** The median time of `work` in ms, after as many runs again to warm up. */
function medianTime(work, runs) {
  const times = Array.from({ length: 2 * runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return median(times.slice(runs));
}

/** A script of `lines` lines with one design, whose height is worked out from the first line. */
function scriptOf(lines) {
  const block = (i) => [
    `def step_${i}(x, y=2):`,
    `    z = np.sin(x) * ${i}  # a comment`,
    '    if z > y:',
    `        print("large", z)`,
    `value_${i} = step_${i}(0.5) + 1`,
  ];
  const body = Array.from({ length: lines / 5 }, (_, i) => block(i)).flat();
  return [
    'core = 0.8000',
    ...body,
    'h = 2 * core  # @patchq height mm',
    '# @patchq f=2.45GHz er=4.4',
    '',
  ].join('\n');
}

/** One noisy resonance near 2.4 GHz behind a cable, in `points` points. */
function touchstoneOf(points) {
  const rows = Array.from({ length: points }, (_, i) => {
    const f = 2.2e9 + (i * 4e8) / (points - 1);
    const x = 30 * (f / 2.4e9 - 1);
    const [re, im, turn] = [1.1 / (1 + x * x) - 1, (-1.1 * x) / (1 + x * x), -2e-8 * f];
    return `${f} ${re * Math.cos(turn) - im * Math.sin(turn) + 0.003 * Math.sin(i * i)} ${re * Math.sin(turn) + im * Math.cos(turn)}`;
  });
  return ['# Hz S RI R 50', ...rows].join('\n');
}

module.exports = { median, medianTime, scriptOf, touchstoneOf };
