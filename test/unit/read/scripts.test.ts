import assert from 'node:assert/strict';
import { assertClose, errorsOf, readFile } from '../support';

const SIGNS = {
  py: '#',
  jl: '#',
  rb: '#',
  r: '#',
  m: '%',
  bas: "'",
  f: '!',
  f90: '!',
  lua: '--',
  sh: '#',
  txt: '#',
};

/** The script's @@ becomes a tag for the height in mm. */
function heightIn(extension, script) {
  const file = readFile(
    `a.${extension}`,
    script.replaceAll('@@', `${SIGNS[extension] ?? '//'} @patchq height mm`),
  );
  const entries = file.shared.filter(({ name }) => name === 'height');
  assert.equal(entries.length, 1);
  return errorsOf(entries[0])[0] ?? Number(entries[0].value) * 1e3;
}

describe('a script whose height is 1.6 mm in its own language', () => {
  // prettier-ignore
  const scripts = {
    py: [
      'h = (2 *\n  0.8)  @@', 'h = (0.8  @@\n  * 2)', 'x = (  @@\n  2 * 0.8\n)', 'x = 1.2 \\\n  + 0.4  @@', 'def f():\n  return np.sqrt(2.56)  @@', 'p = Patch(\n  17,\n  np.sqrt(2.56),  @@\n)', 'p = Patch(\n  a=17,\n  h=1.6,\n)  @@',
      'p = Patch(\n  size=1.6,  @@\n).build()', 'sub = make_substrate(\n  1.6,  @@\n)', 'w, h = 3, 1.6  @@', 'c = {"er": 4.4, "sub": {"h": 1.6}}  @@', 'def f(er=4.4, h=1.6) -> float:  @@\n  pass', 'parser.add_argument("--height", type=float, default=1.6)  @@', 'if x: h = 1.6  @@',
      'from math import pi as PI\nh = 1.6 * PI / 3.141592653589793  @@', 'from scipy import constants as k\nh = 1.6 * k.c / 299792458  @@', 'from scipy.constants import *\nh = 1.6 * 25.4e-6 / mil  @@', 'try:\n  import numpy as np\nexcept E:\n  pass\nh = np.sqrt(2.56)  @@',
      'from openEMS.physical_constants import *\nh = 1.6 * C0 / 299792458  @@', 'def f():\n  h = 2 * CORE  @@\nCORE = 0.8', 'class B:\n  def __init__(self):\n    self.t = 0.8\n  def f(self):\n    h = 2 * self.t  @@', 'b = SimpleNamespace(t=1.6)\nprint(b)\nh = b.t  @@',
      'def f(t=0.8, er=4):\n  h = 2 * t  @@\nf(er=3)', 'x = f(1,\nh = 1.6  @@', "'''\nh = 9  @@\n'''\nh = 1.6  @@", '# h = 9  # old, @patchq height mm\nh = 1.6  @@', '"""\nThe board is 1.6 mm thick @patchq height\n"""', '%matplotlib inline\nt = 1.6\nh = t  @@',
    ],
    m: [
      "d = dielectric('Name', 'FR4', 'Thickness', 1.6, 'EpsilonR', 4.4); @@", "h = 1.6 * physconst('LightSpeed') / 299792458; @@", 'physical_constants;\nh = 1.6 * C0 / 299792458; @@', 'function a()\nt = 1.6;\nh = t; @@\nfunction b()\nt = 9;',
      'classdef B\nproperties\nH = 1.6 @@\nend\nend', 'clear; close all\nt = 1.6;\nh = t; @@', 'h = 3.2 * sind(30); @@', 't = 9;\np = "C:\\sim\\"; t = 1.6; q = "x";\nh = t; @@', 'v = [\n9\n1.6 @@\n-2];',
    ],
    cpp: ['#define A 0.5 + 0.6\nconst double h = 2 * A; @@', 'namespace board { constexpr double t = 1.6; }\ndouble h = board::t; @@', 'struct B { static constexpr double t = 1.6; };\nauto h = B::t; @@', 'void f(double er = 4.4, double h = 1.6); @@', 'double h = 1.6 * std::numbers::pi / M_PI; @@', 'double t = 1.6;\nshow(t);\ndouble h = t; @@', "double h = 1'600 / 1e3; @@"],
    c: ['typedef struct { double er, t; } Board;\nconst Board b = {4.4, 1.6};\ndouble h = b.t; @@'],
    ts: ['const b: Board = { t: 1.6 };\nexport const h: number = b.t; @@', 'class B {\n  private readonly h: number = 1.6; @@\n}', 'run({ er: 4.4, height: 1.6 }); @@'],
    java: ['class B {\n  static final double T = 0.8;\n  double f() {\n    return 2 * T; @@\n  }\n}'],
    cs: ['const decimal H = 1.6m; @@'],
    rs: ["fn f<'a>(x: &'a str) {\n  let t = 9.0;\n  let t = 0.8;\n  let h = t * 2.0; @@\n}", 'let b = Board { er: 4.4, h: 1.6 }; @@'],
    go: ['func f() {\n\tt := 0.8\n\th := 2 * t @@\n}', 'const (\n\ter = 4.4\n\th = 1.6 @@\n)'],
    jl: ['const t₀ = 0.8\n#= t₀ = 9 #= x =#\nt₀ = 9 =#\nh = 2 * t₀ @@', 't = 1.6\nfunction f()\n  t = 9\nend\nh = t @@', 'b = (t = 1.6, er = 4.4)\nh = b.t @@', 'h = 0.4 +\n  1.2 @@', 'h = 16 * 10^-1 @@', 'h::Float64 = 1.6 @@'],
    r: ['t <- 0.8\nf <- function(x) {\n  t <- 9\n}\nh <- t * 2^1 @@'],
    rb: ['t = 1.6\n=begin\nt = 9\n=end\nh = t @@'],
    lua: ['local t = 1.6\n--[[\nt = 9\n]]\ndo\n  local t = 9\nend\nlocal h = t @@'],
    bas: ['t = 1.6\nREM t = 9\nh = t @@', 'h = 1.2 _\n  + 0.4 @@', 'Const T = 0.8\nSub Main\n  With Brick\n    .Reset\n  End With\n  h = 2 * t @@\nEnd Sub', 'Sub A\n t = 9\nEnd Sub\nSub B\n t = 1.6\n h = t @@\nEnd Sub', 'StoreParameter "t", "0.8"\n.Height "2*t" @@', 'Build Er:=4.4, Height:=1.6 @@'],
    f: ['      T = 1.6\nC     T = 9\n      H = T @@', '      H = 1.2\n     &  + 0.4 @@'],
    f90: ['program p\nreal(8), parameter :: t = 8\nh = t / &\n  & 5 @@\nend program', 't = 1.6\nif (x > 1) y = 2\nh = t @@'],
    scad: ['h = 3.2 * cos(60); @@', 'h = 0.8 * log(100); @@'],
    php: ['<?php\n$t = 0.8;\n$h = 2 * $t; @@'],
    md: ['Take t = 9 (it\'s old\n\n```python\nt = 0.8\nh = (t\n  * 2)  # @patchq height mm\n```'],
    ini: ['[board]\n; @patchq height mm\nheight = 1.6\ner = 4.4'],
    yaml: ['board: { er: 4.4, h: 1.6 }  # @patchq height mm'],
  };
  for (const [extension, texts] of Object.entries(scripts)) {
    for (const text of texts) {
      it(`is read from ${extension}: ${JSON.stringify(text).slice(0, 90)}`, () => {
        const height = heightIn(extension, text);
        assertClose(height, 1.6, 1e-12, height?.message);
      });
    }
  }

  it('is read where each of two tags on a line picks its own value', () => {
    const { shared } = readFile(
      'a.m',
      "d = dielectric('EpsilonR', 3, 'LossTangent', 0.002); % @patchq er % @patchq tand",
    );
    assert.deepEqual(
      shared.map(({ value }) => value),
      [3, 0.002],
    );
  });

  it('is read by the variable, and not by its name, where a word could be meant', () => {
    assert.equal(
      readFile('a.py', 'fr4 = "RO4003C"\ns = fr4  # @patchq substrate').shared[0].value,
      'RO4003C',
    );
    assert.equal(readFile('a.py', 'gold = 3e7\ns = gold  # @patchq conductivity').shared[0].value, 3e7);
  });
});

describe('a script whose value cannot be told from its text', () => {
  // prettier-ignore
  const scripts = [
    ['py', 'h = 16 * 10^-1  @@', /\^, which is no power/], ['txt', 'import math\nh = 16 * 10^-1  @@', /no power/], ['py', 'b = board(\n  17,\n  inch(0.062),  @@\n)', /call/], ['py', 'h = to_mm(h=0.062)  @@', /call/],
    ['py', 't = interp(xs,\n  1.6)  @@', /call/], ['py', 'def sqrt(x): return x\nh = sqrt(2.56)  @@', /call/], ['py', 'from board import pi\nh = pi  @@', /module that is not read/], ['py', 't = 1.6\nfrom board import *\nh = t  @@', /import of all from board/],
    ['py', 't = 0.8\ndef f():\n  h = t  @@\nt = 1.6', /when this function is called/], ['py', 'b = {"t": 1.6}\ntune(b)\nh = b["t"]  @@', /handed to/], ['py', 'def f():\n  h = t  @@\n  t = 9\nt = 1.6', /not assigned earlier in its function/],
    ['m', "t = 1.6;\nload('board.mat');\nh = t; @@", /changed by load/], ['m', 'global t\nt = 1.6;\nf();\nh = t; @@\nfunction f()\nglobal t\nt = 9;\nend', /changed by a function/],
    ['c', 'int h = 1.6; @@', /whole number/], ['c', 'double h = abs(-1.6); @@', /rounds/], ['c', 'double h = 010; @@', /octal/], ['c', 'double h = 100000 * 100000 / 1e10; @@', /overflows/],
    ['cpp', 'void f(double &x);\ndouble t = 1.6;\nf(t);\ndouble h = t; @@', /“t”/], ['cpp', 'double t = 1.6;\ndouble &r = t;\nr = 9;\ndouble h = t; @@', /pointer/], ['cpp', 'auto t = 2;\nt = 1.6;\ndouble h = t; @@', /whole number/],
    ['bas', 'Dim t As Integer\nt = 1.6\nh = t @@', /whole number/], ['bas', 't = 1.6\nIf x Then\n  With B\n  End With\n  t = 9\nEnd If\nh = t @@', /branch/], ['bas', 't = 1.6\nIf x Then y = 1: t = 9\nh = t @@', /branch/], ['bas', 'Sub F(x)\nx = 9\nEnd Sub\nSub Main\nt = 1.6\nF t\nh = t @@\nEnd Sub', /“t”/],
    ['f90', 'n = 1.6\nh = n @@', /whole number/], ['f90', 't = 1.6\ncall scale(t)\nh = t @@', /“t”/], ['f90', 't = 1.6\nif (x > 1) t = 9\nh = t @@', /“t”/], ['rb', 'h = 8 / 5 @@', /divides whole/], ['rb', 't = 1.6\nt = 9 if x\nh = t @@', /“t”/],
    ['py', 'def f(t=1.6):\n  h = t  @@\nf()\nf(9)', /parameter/], ['py', 'class A:\n  def g(self):\n    self.t = 9\n  def f(self):\n    self.t = 1.6\n    self.g()\n    h = self.t  @@', /another name/], ['py', 'h_nm = 1.6  @@', /“nm”/],
    ['js', 'const h = (x > 1 ? 9 : 1.6); @@', /not plain arithmetic/], ['rs', 'let t = 9.0;\nlet t = 8;\nlet h = t / 5; @@', /divides whole/], ['r', 't <- 1.6\n9 -> t\nh <- t @@', /“t”/], ['lua', 't = 1.6\nrun(function() t = 9 end)\nh = t @@', /“t”/], ['rb', 't = 1.6\nx = if y\n t = 9\nend\nh = t @@', /branch/],
    ['f90', 't = 1.6\nif (x) then\nwhere (a > 1)\na = 1\nend where\nt = 9\nend if\nh = t @@', /branch/], ['f90', 't = 1.6\nouter: do i = 1, n\nt = 9\nend do outer\nh = t @@', /loop/], ['bas', 't = 1.6\n#If X Then\nt = 9\n#End If\nh = t @@', /branch/],
    ['py', 'p = dict(h=0.062, unit="in")  @@', /two units/], ['py', 'inch(0.062)  @@', /two units/], ['cpp', 'auto h = Inch{0.062}; @@', /not plain arithmetic/], ['cpp', 'Inch h(0.062); @@', /not plain arithmetic/], ['m', 'x = [3 4];\nx(2) @@', /call/], ['py', 'h = a[3]  @@', /read: “a” has an index/],
    ['c', 'struct B { double x[2]; double t; };\nstruct B b = {1, 9, 1.6};\ndouble h = b.t; @@', /not plainly named/],
    ['scad', 't = 1.6;\nh = t; @@\nt = 9;', /more than once/], ['jl', 'm = 0.8\nh = 2m @@', /unit or a variable/], ['lua', 't = 1.6\nif x then t = 9 end\nh = t @@', /branch/], ['sh', 'H=2*0.8 @@', /not a plain number/],
  ];
  for (const [extension, text, cause] of scripts) {
    it(`is refused for its true cause in ${extension}: ${JSON.stringify(text).slice(0, 90)}`, () => {
      const problem = heightIn(extension, text);
      assert.match(problem.message ?? `It read ${problem}.`, cause);
    });
  }

  it('says that a missing parameter’s tag is switched off', () => {
    const [placed] = readFile('a.c', '// @patchq f=2GHz er=4\n/*\nh = 1; // @patchq height mm\n*/').designs;
    assert.match(errorsOf(placed.read())[0].message, /needs height.*inside a comment or a string/);
  });

  it('leaves out a design whose own comment is inside a block comment', () => {
    const text = '/*\n// @patchq f=1GHz h=1mm er=4\n*/\n/*\n * @patchq f=2GHz h=1mm er=4\n */';
    assert.deepEqual(
      readFile('a.c', text).designs.map((placed) => placed.read().values.frequency),
      [2e9],
    );
  });

  it('takes no raw cell of a notebook for code', () => {
    const cells = [
      ['code', 't = 1.6'],
      ['raw', 't = 9'],
      ['code', 'h = t  # @patchq height mm'],
    ];
    const text = JSON.stringify({ cells: cells.map(([cell_type, source]) => ({ cell_type, source })) });
    assert.equal(readFile('a.ipynb', text).shared[0].value, 0.0016);
  });
});
