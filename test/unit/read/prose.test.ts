import assert from 'node:assert/strict';
import { assertClose, errorsOf, readFile } from '../support';

function valueIn(name, text) {
  const [entry, ...others] = readFile(name, text).shared;
  assert.equal(others.length, 0);
  return errorsOf(entry)[0] ?? entry.value;
}

const inMarkdown = (line, tag) => [
  'a.md',
  line.includes('@@') ? line.replace('@@', `<!-- @patchq ${tag} -->`) : `${line} <!-- @patchq ${tag} -->`,
];
const inTex = (line, tag) => ['a.tex', `${line} % @patchq ${tag}`];

describe('a value in prose', () => {
  // prettier-ignore
  const values = [
    [inTex('We use \\qty[round-mode=none]{5.8}{\\giga\\hertz}.', 'f'), 5.8e9], [inTex('\\SI{915}{\\MHz}', 'f'), 915e6], [inTex('a \\SI{508}{\\micro\\metre} core', 'h'), 508e-6], [inTex('\\SI{0.8}{mm}', 'h'), 8e-4],
    [inTex('$h = 0.16\\,\\mathrm{cm}$', 'h'), 0.0016], [inTex('$h = 127\\,\\mu\\text{m}$', 'h'), 127e-6], [inTex('$127~\\mu$m thick', 'h'), 127e-6], [inTex('$1{,}6$\\,mm', 'h'), 0.0016], [inTex('\\num{0.8}\\,\\si{\\milli\\metre}', 'h'), 8e-4],
    [inTex('$f_{0} = 2.4$~GHz \\cite{smith2005}', 'f'), 2.4e9], [inTex('$\\tan\\delta = 9 \\times 10^{-4}$', 'tand'), 9e-4], [inTex('$\\tan\\delta = 10^{-3}$', 'tand'), 1e-3], [inTex('a loss of 0.2\\,\\%', 'tand'), 0.002],
    [inTex('\\SI{5.8e7}{\\siemens\\per\\metre}', 'sigma'), 5.8e7], [inTex('$\\sigma = 3.5\\cdot10^{7}$~S/m', 'sigma'), 3.5e7], [inTex('$\\varepsilon_r = 4.4$ and $\\tan\\delta = 0.02$', 'er'), 4.4], [inTex('Within 2\\% it is 0.8 mm.', 'h'), 8e-4],
    [inTex('\\begin{tabular}{ll}\nBoard & $h$ (mil) \\\\\n\\hline\nthin & 20 \\\\', 'h'), 508e-6], [inTex('\\newcommand{\\subh}{\\SI{0.8}{\\milli\\metre}}', 'h'), 8e-4],
    [inMarkdown('- Loss: 2.7×10⁻³', 'tand'), 0.0027], [inMarkdown('- Loss: 2.7 x 10<sup>-3</sup>', 'tand'), 0.0027], [inMarkdown('- Loss: 0.27 %', 'tand'), 0.0027], [inMarkdown('- Loss: 0.27 per cent', 'tand'), 0.0027], [inMarkdown('It is 0.01 @@ inch thick', 'h'), 254e-6], [inMarkdown('- Loss (%): 0.27', 'tand'), 0.0027], [inMarkdown('- Loss: 0.02 ± 10 %', 'tand'), 0.02],
    [inMarkdown('- Board: 20 mil (0.508 mm)', 'h'), 508e-6], [inMarkdown('- Board: 0.015 in Rogers', 'h'), 381e-6], [inMarkdown('- A 0.8-mm board', 'h'), 8e-4], [inMarkdown('- Board: 0.01 (in)', 'h'), 254e-6], [inMarkdown('- Board: 0.8 ± 0.1 mm', 'h'), 8e-4],
    [inMarkdown('- Height [mil], as ordered: 10', 'h'), 254e-6], [inMarkdown('- It has εr = 3.55, tan δ = 0.0027', 'tand'), 0.0027], [inMarkdown('- Dk: 4.4 in FR-4', 'er'), 4.4],
    [inMarkdown('| Part | Size [in] |\n|-|-|\n| a | 1 |\n| core | 0.01 @@ |', 'h'), 254e-6], [inMarkdown('| a (mm) | h (mm) |\n|-|-|\n| 17 | 0.8 | @@', 'h'), 8e-4], [inMarkdown('| Item | Value (mm) |\n|-|-|\n| Band | 2.4 GHz @@ |', 'f'), 2.4e9],
    [inMarkdown('| | h |\n|-|-|\n| | mil |\n| a | 10 @@ |', 'h'), 254e-6], [inMarkdown('<table><tr><th>Part</th><th>h (in)</th></tr>\n<tr><td>core</td><td>0.01</td></tr>', 'h'), 254e-6],
    [['a.xml', '<param name="h" value="10" unit="mil"/> <!-- @patchq h -->'], 254e-6], [['a.xml', '<board er="4.4" height_mm="0.8"/> <!-- @patchq h -->'], 8e-4],
    [['a.py', '# @patchq tand=0.2 %'], 0.002], [['a.m', '% @patchq tand=0.2%'], 0.002], [['a.m', '% @patchq tand=0.02 % from the data sheet'], 0.02], [['a.txt', '@patchq h=0.8mm (31 mil)'], 8e-4], [['a.txt', '@patchq tand=9×10⁻⁴'], 9e-4],
  ];
  for (const [[name, text], expected] of values) {
    it(`is read from ${JSON.stringify(text)}`, () => {
      const value = valueIn(name, text);
      assertClose(value, expected, 1e-12, value?.message);
    });
  }

  // prettier-ignore
  const refusals = [
    [inTex('\\qty{0.16}{\\centi\\metre}', 'h mm'), 'unit-clash'], [inTex('\\SI{500}{\\nano\\metre}', 'h mm'), 'unknown-unit'], [inTex('\\SI{1}{\\furlong}', 'h mm'), 'unknown-unit'], [inTex('$0.01\\lambda_0$', 'h'), 'unknown-unit'],
    [inMarkdown('- Board: 0.005 ft', 'h'), 'unknown-unit'], [inMarkdown('- Board (ft): 0.005', 'h'), 'unknown-unit'], [inMarkdown('- Board: 1.6 mm (31 mil)', 'h'), 'unit-clash'], [inMarkdown('- Board: 1.6 mm (0.8 mm)', 'h'), 'ambiguous-value'],
    [inMarkdown('| h (mil) |\n|-|\n| 10 @@ |', 'h mm'), 'unit-clash'], [inMarkdown('- Height: 0.8 or 1.6 mm', 'h'), 'ambiguous-value'], [inMarkdown('- Dk: 4 %', 'er'), 'wrong-unit'],
  ];
  for (const [[name, text], code] of refusals)
    it(`is refused as ${code}: ${JSON.stringify(text)}`, () => assert.equal(valueIn(name, text).code, code));

  it('is left out where its line is inside a longer comment', () => {
    assert.equal(valueIn('a.md', '<!--\n- 0.8 mm <!-- @patchq h -->\n- 1.6 mm <!-- @patchq h -->'), 0.0016);
    assert.equal(valueIn('a.tex', '\\iffalse\n0.8 mm % @patchq h\n\\fi\n1.6 mm % @patchq h'), 0.0016);
  });
});
