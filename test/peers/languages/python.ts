const TAG = '# @patchq height mm';

// prettier-ignore
export const PYTHON = {
  extension: 'py',
  indent: '    ',
  frame: 'import math\nimport math as m\nfrom math import pi, sqrt\nfrom dataclasses import dataclass\nt = N\nu = N\ncore = N\nBODY\nTAG\nBODY',
  expressions: ['V', 'N', 'V', 'E + E', 'E * N', '(E) / (E)', '(E\n\t+ E)', 'sqrt(E)', 'math.sqrt(\n\tE\n)', 'E * pi / m.pi', '(E) ** 0.5', '2 ** -N', '1_0 / 8', '(-V ** 2 + V * 0 + 1e3) ** 0 * N', 'max(E, N)', 'abs(-(E))'],
  statements: [
    'V = E', 'V = E  # t = 9', 'V *= N', 'V += E', 'V = N; V = E', 'V = V = E', 't, u = E, E', 'V: float = E', 'V = N \\\n\t+ N', '# t = 9', 's = "t = 9 # \' ("', "s = '''\nt = 9\n'''",
    '"""\nu = 9  # @patchq height mm\n"""', 'def fID(t, u=N):\n\tcore = 9\n\treturn t', 'dict(t=9, u=9)', 'class BID:\n\tt = 9\n\tH = N\nV = BID.H', 'dID = {"h": E, "t": 9}\nV = dID["h"]', 'dID = dict(h=E)\nV = dID["h"]',
    '@dataclass\nclass DID:\n\th: float = N\n\tw: float = N\nbID = DID(w=E)\nV = bID.h + bID.w', 'class CID:\n\tdef __init__(self, x, y=N):\n\t\tself.xID = x\n\t\tself.yID = y\nbID = CID(E)\nV = bID.xID * bID.yID', 'if t > 1:\n\tx = 9', '[t for t in range(3)]',
  ],
  tags: [
    `h = E  ${TAG}\nprint(h)`, `h = (E\n\t+ E)  ${TAG}\nprint(h)`, `h = (\n\tE  ${TAG}\n)\nprint(h)`, `h = sqrt(\n\tE\n)  ${TAG}\nprint(h)`, `w, h = 9, V * N  ${TAG}\nprint(h)`, `p = dict(er=4.4, h=V + N)  ${TAG}\nprint(p["h"])`,
    `p = {\n\t"er": 4.4,\n\t"x": V * N,  ${TAG}\n}\nprint(p["x"])`, `def g(er=4.4,\n\t\tx=V * N,  ${TAG}\n\t\ty=2):\n\tprint(x)\ng()`, `def g():\n\tx = N\n\treturn sqrt(x * N)  ${TAG}\nprint(g())`,
  ],
  trapExpressions: ['7 // 2', '7 % 4', '(2 ^ 1)', '(E if t > 1 else E)', '2 ** 3 ** 0.5', '(t := E)', 'round(2.5)', 'int(E) + 1', '(lambda t: t)(N)', '(t > 1) + N', '2--N', '(V or N)'],
  trapStatements: [
    'if t > 1:\n\tBODY', 'if t > 1:\n\tBODY\nelse:\n\tBODY', 'if u > 1: V = N', 'if u > 9: x = 1; V = N', 'for i in range(2):\n\tBODY', 'for V in (N, N):\n\tpass', 'while False:\n\tBODY', 'try:\n\t1 / 0\n\tBODY\nexcept ZeroDivisionError:\n\tBODY',
    'def fID():\n\tglobal t\n\tt = N\nfID()', 'def fID():\n\tglobal u\n\tu = N\nu = N\nfID()', 'def fID():\n\tBODY', 'class KID:\n\tBODY', 'exec("t = N")', 'globals()["u"] = N', 'pi = 3', 'def sqrt(x): return x', 'sqrt = abs', 'from math import e as t', 'e = 2\nfrom math import *\nV = e',
    'd = {"h": N}\nd.update(h=N)\nV = d["h"]', 'd = {"h": N}\nb = d\nb["h"] = N\nV = d["h"]', 'd = {}\nb = d\nd["h"] = N\nb["h"] = N\nV = d["h"]', 'd = {"h": N, **{"h": N}}\nV = d["h"]', 'd = {"h": N}\nk = "h"\nd[k] = N\nV = d["h"]',
    'class QID:\n\th = N\nQID.h = N\nV = QID.h', 'class QID:\n\th = N\nq = QID()\nQID.h = N\nV = q.h', 'class QID:\n\th = N\n\tdef grow(self):\n\t\tself.h *= 2\nq = QID()\nq.grow()\nV = q.h', 'def zID(d):\n\td["h"] = N\nd = {"h": N}\nzID(d)\nV = d["h"]',
    '@dataclass\nclass DID:\n\th: float = N\nq = DID(N)\nV = q.h', 'class QID:\n\th = N\nsetattr(QID, "h", N)\nV = QID.h', 't, u = u, t', '(t, u), core = (N, N), N', 't, *x = N, N', '[t, u] = [N, N]', 'match 1:\n\tcase t:\n\t\tpass', 'x = [(u := N) for i in range(2)]',
  ],
  trapPlaces: [
    'if t > 0:\n\tBODY\n\tTAG', 'if t < 0:\n\tBODY\nelse:\n\tTAG', 'for i in range(2):\n\tTAG\n\tBODY', 'for i in range(2):\n\tBODY\n\tTAG', 'def gID():\n\tTAG\ngID()', 'def gID():\n\tTAG\nBODY\ngID()', 'def gID(t=N):\n\tTAG\ngID(N)',
    'def gID():\n\tt = N\n\tdef inner():\n\t\tnonlocal t\n\t\tt = N\n\tinner()\n\tTAG\ngID()', 'class PID:\n\tt = N\n\tdef go(self):\n\t\tTAG\nPID().go()', 'def gID():\n\tu = N\n\tTAG\ngID()',
    `x = [dict(\n\ty=t * 2,  ${TAG}\n) for t in (N,)]\nprint(x[0]["y"])`, `def inch(x): return 25.4 * x\nh = inch(\n\tN  ${TAG}\n)\nprint(h)`, `h = N\n+ N  ${TAG}\nprint(h)`,
  ],
};
