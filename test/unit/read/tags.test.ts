import fc from 'fast-check';
import assert from 'node:assert/strict';
import { assertClose, errorsOf, readFile } from '../support';

/** The height that a file's one tag marks, in mm, or its error. */
function heightIn(name, text) {
  const file = readFile(name, text);
  const entry = file.shared.find((each) => each.name === 'height');
  return entry?.value ? entry.value * 1e3 : errorsOf(entry ?? file)[0];
}

describe('a tag on a value', () => {
  // prettier-ignore
  const lines = {
    'a.py': [
      'h = 1.6  # @patchq height mm', 'h=1.6#@patchq h mm', 'h: float = 1.6  # @patchq height mm', 'self.sub_h_mm = 1.6  # @patchq height', 'H_MM = 1.6  # @PATCHQ HEIGHT',
      'h = 1.6  # the 2nd board  # @patchq height mm', 'h = 1.6  # the 2nd board, @patchq height (mm)', '    "h": 1.6,  # @patchq height mm', "    'h_mm': 1.6}  # @patchq height",
      'cfg["h_mm"] = 1.6  # @patchq height', '    height=1.6,  # @patchq height mm', 'p = Patch(height=1.6,  # @patchq height mm', '    height=1.6)  # @patchq height mm',
      'cfg = {"h": 1.6}  # @patchq height mm', 'h = "1.6 mm"  # @patchq height', 'h = 1_600  # @patchq height um', 'h = 16/10  # @patchq height mm', 'h = 1.6e-3  # @patchq height',
      'h = t = 1.6  # @patchq height mm', 'h = math.sqrt(2.56) * np.log(np.exp(1))  # @patchq height mm', 'h = -2**2 + 5.6  # @patchq height mm', 'h = (-2)**2 - 2.4  # @patchq height mm',
      'h = 3.2 * 2**-1  # @patchq height mm', 'h = 1.6 * pi / math.pi  # @patchq height mm', '    1.6,  # @patchq height mm', 'board.set_height(1.6)  # @patchq height mm',
      'h = 1.6  # @patchq height mm (from the data sheet)', 'h = 1.6  # @patchq height in mm', 'h = 1.6  # @patchq: height mm', 'hfss["h"] = "1.6mm"  # @patchq height', 'h = 0.1*2**4  # @patchq height mm',
    ],
    'a.m': ['h = 1.6;  % @patchq height mm', 'substrate.thickness = 1.6; % @patchq height mm', 'h = 1.6*10^-3; % @patchq height m', 'h = 0.8.*2; % @patchq height mm', "obj.Height = 1.6e-3; % it's thin @patchq height", "    'Height', 1.6e-3, ... % @patchq height", 'h = 1.6;  # @patchq height mm'],
    'a.cpp': [
      'const double h = 1.6; // @patchq height mm', 'static constexpr float kHeightMm = 1.6f; // @patchq height', '#define SUB_H 1.6 /* @patchq height mm */', '#define SUB_H_MM (1.6f) // @patchq height',
      'double h{1.6}; // @patchq height mm', '  .height = 1.6, // @patchq height mm', 'auto h = std::sqrt(2.56); ///< @patchq height mm', 'p->h = 16 / 10.0; // @patchq height mm', 'h = 16 / (double)10; // @patchq height mm', '/*\n * The board\n */\n#define H 1.6 // @patchq height mm',
    ],
    'a.rs': ['let h: f64 = 1.6_f64; // @patchq height mm', 'pub const H_MM: f32 = 1.6; // @patchq height'],
    'a.go': ['h := 1.6 // @patchq height mm', 'var h float64 = 1.6 // @patchq height mm'],
    'a.ts': ['export const heightMm: number = 1.6; // @patchq height', '  height: 1.6, // @patchq height mm'],
    'a.java': ['private static final double H = 1.6d; // @patchq height mm'],
    'a.bas': ["Const H As Double = 1.6 ' @patchq height mm", 'StoreParameter "h", 1.6 \' @patchq height mm', 'StoreParameter("h_mm", "1.6") \' @patchq height', '  .Height "1.6" \' @patchq height mm', "Dim h As Double: h = 1.6 ' @patchq height mm", 'h = 1.6 REM @patchq height mm', "h = Sqr(2.56) ' @patchq height mm"],
    'a.f90': ['real(8), parameter :: h = 1.6d0 ! @patchq height mm', 'h = 1.6_dp ! @patchq height mm'],
    'a.r': ['h <- 1.6 # @patchq height mm'],
    'a.lua': ['local h = 1.6 -- @patchq height mm'],
    'a.tcl': ['set h 1.6 ;# @patchq height mm'],
    'a.sh': ['export H_MM=1.6 # @patchq height'],
    'a.rb': [':h => 1.6, # @patchq height mm'],
    'a.ctl': ['(define-param h 1.6) ; @patchq height mm'],
    'a.yaml': ['height: 1.6 mm  # @patchq height', '  - h: 1.6  # @patchq height mm', 'height: 1,6 mm # @patchq height'],
    'a.ini': ['height = 1,6 ; @patchq height mm', 'Board height (mm) = 1.6 ; @patchq height'],
    'a.json': ['  "h": 1.6, // @patchq height mm', '  "h": "1.6 mm" /* @patchq height */,'],
    'a.tex': ['\\newcommand{\\subh}{1.6} % @patchq height mm', 'The board is $1.6$\\,mm thick. % @patchq height'],
    'a.xml': ['<height>1.6</height> <!-- @patchq height mm -->', '<height unit="mm">1.6</height> <!-- @patchq height -->', '<param name="h" value="1.6"/> <!-- @patchq height mm -->'],
    'a.md': [
      '- Board: **1.6 mm** <!-- @patchq height -->', '* **Board:** 1.6 mm <!-- @patchq height -->', '2. Height (mm): `1.6` <!-- @patchq height -->', '- Board (2 layers): 1,6 mm <!-- @patchq height -->',
      'The FR-4 board is 1.6 mm thick. <!-- @patchq height -->', '| Height | 1.6 mm | <!-- @patchq height -->', '| Height | 1.6 | mm | <!-- @patchq height -->', '| Height (mm) | **1.6** <!-- @patchq height --> |',
      '| 17 mm | 1.6 mm <!-- @patchq height --> | 4.4 |', '| h | 1.6 <!-- @patchq height --> | mm |', '- h = 2 * 0.8 <!-- @patchq height mm -->', '- h = 2 * 0.8 mm <!-- @patchq height -->', '- Board: 1.6 mm ± 10 % at 2.4 GHz <!-- @patchq height -->', '| Board | 1.6 mm | 2.4 GHz | <!-- @patchq height -->', '- Board: **1.6** mm <!-- @patchq height -->', 'h = 1.6  # @patchq height mm',
    ],
    'Untitled-1': ['h = 1.6 # @patchq height mm', 'h = 1.6; % @patchq height mm', 'float h = 1.6f; // @patchq height mm', 'Board: 1.6 mm @patchq height', 'height 1.6 mm  # @patchq height', 'Board is 1.6 mm thick  # @patchq height'],
  };
  for (const [name, texts] of Object.entries(lines)) {
    for (const text of texts) {
      it(`reads ${name}: ${text}`, () => {
        const height = heightIn(name, text);
        assertClose(height, 1.6, 1e-12, height?.message);
      });
    }
  }

  // prettier-ignore
  const refusals = [
    ['a.py', 'w, x = 3, 1.6  # @patchq height mm', 'ambiguous-value'], ['a.m', 'a = 17; x = 1.6; % @patchq height mm', 'ambiguous-value'], ['a.py', 'h = 1,6  # @patchq height mm', 'ambiguous-value'],
    ['a.py', 'c = {"x": 1.6, "er": 4.4}  # @patchq height mm', 'ambiguous-value'], ['a.py', 'box(w, 1.6)  # @patchq height mm', 'ambiguous-value'], ['a.c', 'double hs = 17, h = 1.6; // @patchq height mm', 'ambiguous-value'],
    ['a.md', '| 1.6 mm | 0.8 mm | <!-- @patchq height -->', 'ambiguous-value'], ['a.md', '- Board: 0.8 or 1.6 mm <!-- @patchq height -->', 'ambiguous-value'], ['a.md', '- Board: 0.8-1.6 mm <!-- @patchq height -->', 'ambiguous-value'],
    ['a.py', 'h = 1.6 if thick else 0.8  # @patchq height mm', 'unreadable-value'], ['a.py', 'h = [1.6, 0.8]  # @patchq height mm', 'unreadable-value'], ['a.py', 'h = load(1.6)  # @patchq height mm', 'unreadable-value'],
    ['a.py', 'h = 7 // 2  # @patchq height mm', 'unreadable-value'], ['a.py', 'h = 7 % 2  # @patchq height mm', 'unreadable-value'], ['a.py', 'h = 1/0  # @patchq height mm', 'unreadable-value'], ['a.py', 'h = sqrt(-1)  # @patchq height mm', 'unreadable-value'],
    ['a.py', 'h = log(8, 2)  # @patchq height mm', 'unreadable-value'], ['a.c', 'double h = 8 / 5; // @patchq height mm', 'unreadable-value'], ['a.c', 'h = sqr(1.2); // @patchq height mm', 'unreadable-value'], ['a.c', 'h = ~1; // @patchq height mm', 'unreadable-value'], ['a.m', 'h = 2^1^2; % @patchq height mm', 'unreadable-value'],
    ['a.py', 'x = (0.8  # @patchq height mm\n  * 2)', 'ambiguous-value'], ['a.py', 'h = (2 *\n  0.4  # @patchq height mm\n  * 2)', 'ambiguous-value'], ['a.py', 'h = 2 * t  # @patchq height mm', 'unknown-variable'],
    ['a.py', 'h = "1.6 mm"  # @patchq height cm', 'unit-clash'], ['a.py', 'h = 1.6  # @patchq height GHz', 'unknown-unit'], ['a.py', 'h = 1.6  # @patchq height', 'missing-unit'], ['a.py', '# @patchq height mm', 'no-value'],
    ['a.md', '- Board: 2 × 0.8 mm <!-- @patchq height -->', 'ambiguous-value'], ['a.md', '- Board: 1.6 km <!-- @patchq height -->', 'unknown-unit'], ['a.py', `h = ${'('.repeat(101)}1${')'.repeat(101)}  # @patchq height mm`, 'limit'],
  ];
  for (const [name, text, code] of refusals)
    it(`refuses as ${code}: ${text.slice(0, 60)}`, () => assert.equal(heightIn(name, text).code, code));

  it('reads a substrate or a metal by name', () => {
    for (const [name, text] of [
      ['a.py', 'board = "RT/duroid 5880"  # @patchq substrate'],
      ['a.md', '- Laminate: **RT/duroid 5880** <!-- @patchq substrate -->'],
      ['a.md', '| Laminate | RT/duroid 5880 | <!-- @patchq substrate -->'],
    ]) {
      assert.equal(readFile(name, text).shared[0].value, 'RT/duroid 5880');
    }
    assert.equal(readFile('a.py', 'metal = "gold"  # @patchq conductivity').shared[0].value, 4.1e7);
  });

  it('leaves out a line that is commented out', () => {
    assert.equal(heightIn('a.py', '# h = 0.8  # @patchq height mm\nh = 1.6  # @patchq height mm'), 1.6);
  });

  it('works out arithmetic as JavaScript does', () => {
    const { sum } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: 1, max: 9 }).map(String),
        tie('sum').map((inner) => `(${inner})`),
      ),
      sum: fc
        .tuple(
          tie('atom'),
          fc.array(fc.tuple(fc.constantFrom('+', '-', '*', '/', '**'), tie('atom')), { maxLength: 3 }),
        )
        .map(([first, rest]) => [first, ...rest.flat()].join(' ')),
    }));
    fc.assert(
      fc.property(sum, (text) => {
        const expected = 2 + Math.sin(new Function(`return ${text}`)());
        fc.pre(Number.isFinite(expected));
        assertClose(heightIn('a.py', `h = 2 + sin(${text})  # @patchq height mm`), expected, 1e-12);
      }),
      { numRuns: 300 },
    );
  });
});

describe('a variable in a tagged expression', () => {
  const TAGS = {
    py: 'h = t  # @patchq height mm',
    m: 'h = t; % @patchq height mm',
    c: 'h = t; // @patchq height mm',
    bas: "h = T ' @patchq height mm",
  };
  const height = (language, script) =>
    heightIn(
      `a.${language}`,
      script.includes('@@') ? script.replace('@@', TAGS[language]) : `${script}\n${TAGS[language]}`,
    );

  // prettier-ignore
  const readable = [
    ['py', 't = 0.8\nt *= 2'], ['py', 'u = 0.8\nt = 2 * u\nu = input()'], ['py', 't = input()\nt = 1.6'], ['py', 'u = 1; t = u + 0.6  # t = 9'], ['py', 't = 1.6\n"""\nt = 9\n"""'], ['py', 't = 1.6\nplot(x,\n  t=9)'],
    ['py', 't = (0.8 *\n  2)'], ['py', 't = 0.8 \\\n  * 2'], ['py', 't = 1.6\nif x == 1:\n  y = 2'], ['py', 'def main():\n  t = 1.6\n  @@'], ['py', 't = 1.6\ndef f(t):\n  t = 9\n  return t'], ['py', 't = 1.6\nif x:\n  @@\n  t = 9'],
    ['py', 'with open(f) as g:\n  t = 1.6'], ['py', 'from math import *\nt: float = 1.6'], ['py', 'u = t = 1.6'], ['py', 't = 1.6\nprint("t = 9", t)\nx[t] = 9'], ['py', 'if x:\n  t = 9\nt = 1.6'], ['py', 'u, t = 9, 1.6'],
    ['py', 'a0 = 1.6\n' + Array.from({ length: 5000 }, (_, i) => `a${i + 1} = a${i}`).join('\n') + '\nt = a5000'],
    ['m', "s.t = 0.8; v = x'; t = s.t * 2; % it's fine"], ['m', 't = 1.6;\n%{\nt = 9;\n%}'], ['m', 'function y = f()\nt = 1.6;\nfor i = 1:3\n  x(end) = i;\nend\n@@\nend'], ['m', 't = 0.8 * ...\n 2;'],
    ['c', '#define U 0.8\nint main() {\n  double t = U * 2;\n  if (x) { y = 1; }\n  @@\n}'], ['c', 'double u = 8, t = u / 5;\n/* t = 9; */'], ['c', 'double t = 0.8\n  * 2;'],
    ['bas', "Sub Main\nDim t As Double\nt = 1.6 ' t = 9\nIf x Then y = 2\n@@\nEnd Sub"], ['bas', 'StoreParameter "t", 1.6'],
  ];
  for (const [language, script] of readable) {
    it(`is read from ${JSON.stringify(script.slice(0, 70))}`, () =>
      assertClose(height(language, script), 1.6, 1e-12, height(language, script)?.message));
  }

  // prettier-ignore
  const overwritten = {
    py: [
      't = float(input())', 'if x:\n  t = 9', 'if x: t = 9', 'if x: y = 1; t = 9', 'if x:\n  pass\nelse:\n  t = 9', 'for t in range(3):\n  pass', 'for i, t in pairs:\n  pass', 'for i in r:\n  t *= 2', 'while x:\n\n  # note\n  t += 1',
      'try:\n  t = 9\nexcept E:\n  pass', 'u, t = f()', '(u, t) = f()', 'with open(f) as t:\n  pass', 'from board import t', 'del t', 'print(t := 9)', 'if (t := f()):\n  pass', 't //= 2', 'u = f()\nt = u', 't = "9"', 't[0] = 9',
      'def f():\n  global t\n  t = 9\nf()', 'def f(t):\n  @@', 'for i in r:\n  @@\n  t *= 2', 'x = f(1,\nt = 9', 'if x:\n  t = 9\nif y:\n  @@', 'match x:\n  case 1:\n    t = 9', 'for i in 1, 2:\n  t = i',
    ],
    m: ['if x\nt = 9;\nend', 'if x, t = 9; end', 'if x, t = 9, end', 'for t = 1:3\nend', 'for i = 1:3\nt = t * 2;\nend', '[u, t] = size(x);', "t = input('t');", 't(2) = 9;', 'switch x\ncase 1\nt = 9;\nend', 'disp(1), t = f(2);', 'load board t'],
    c: ['if (x) t = 9;', 'if (x)\n  t = 9;', 'if (x)\n{\n  t = 9;\n}', 'if (x) { y = 1; } else { t = 9; }', 'scanf("%lf", &t);', 'std::cin >> t;', 't++;', 'x && (t = 9);', '#ifdef X\nt = 9;\n#endif', 'for (t = 0; t < 9; t += 1) {}', 'void f(double t) {\n@@\n}', 'while (x) {\n@@\nt *= 2;\n}'],
    bas: ['If x Then t = 9', 'If x Then\nt = 9\nEnd If', 'For t = 1 To 3\nNext', 't = InputBox("t")', 'x = 1: t = f(2)'],
  };
  for (const [language, scripts] of Object.entries(overwritten)) {
    for (const script of scripts) {
      it(`is an error that names it, never the older value, after ${JSON.stringify(script)}`, () => {
        const problem = height(language, `t = 1.6${language === 'c' ? ';' : ''}\n${script}`);
        assert.equal(problem.code, 'unknown-variable', `It read ${problem}.`);
        assert.match(problem.message, /“t”/i);
      });
    }
  }
});
