const TAG = '// @patchq height mm';

// prettier-ignore
export const JAVASCRIPT = {
  extension: 'js',
  indent: '  ',
  frame: 'const { PI, sqrt } = Math;\nlet t = N, u = N;\nvar core = N\nBODY\nTAG\nBODY',
  expressions: ['V', 'N', 'V', 'E + E', 'E * N', '(E) / (E)', 'E\n\t+ E', 'E *\n\tN', 'sqrt(E)', 'Math.pow(\n\tE, 0.5\n)', 'E * PI / Math.PI', '(E) ** 0.5', '1_0 / 8', 'E /* t = 9 */', 'Math.min(E, N)'],
  statements: [
    'V = E;', 'V = E // t = 9', 'V *= N;', 'V += E', 'V = N; V = E;', 'V = V = E;', ';[t, u] = [E, E];', '/*\nt = 9; // @patchq height mm\n*/', 'const sID = "t = 9; // (";', 'const sID = `\nt = 9 {\n`;', "const rID = /['(]/;",
    ';{\n\tlet t = 9;\n\tt *= 2;\n}', 'function fID(t, u = N) {\n\tconst core = 9;\n\tt = 9;\n}', 'const oID = { h: E, t: 9 };\nV = oID.h;', 'const oID = {\n\tsub: { h: E },\n};\nV = oID.sub.h;', 'const oID = { hID: E };\nconst { hID } = oID;\nV = hID;',
    'class BID {\n\tstatic H = N;\n}\nV = BID.H;', 'class CID {\n\tconstructor(x) {\n\t\tthis.xID = x;\n\t}\n}\nconst bID = new CID(E);\nV = bID.xID;', 'for (let t = 0; t < 2; t++) {}', ';[1].forEach((t) => {\n\tt = 9;\n});',
  ],
  tags: [
    `const h = E; ${TAG}\nprint(h);`, `const h = E\n\t+ E ${TAG}\nprint(h)`, `const w = 9, h = V * N; ${TAG}\nprint(h);`, `const p = { er: 4.4, height: V + N }; ${TAG}\nprint(p.height);`,
    `const p = {\n\ter: 4.4,\n\tx: V * N, ${TAG}\n};\nprint(p.x);`, `function g(er = 4.4,\n\tx = N * N, ${TAG}\n) {\n\tprint(x);\n}\ng();`, `function g() {\n\tconst x = N;\n\treturn Math.sqrt(x); ${TAG}\n}\nprint(g());`,
  ],
  trapExpressions: ['7 % 4', '(2 ^ 1)', '(t > 1 ? E : E)', '010', '0x10', '(t = E)', '(t++ + 1)', 'Math.round(2.5)', '(E, E)', '("1" + 2)', '(V || N)', '(E | 1)', '2 ** 3 ** 0.5'],
  trapStatements: [
    'if (t > 1) {\n\tBODY\n}', 'if (t > 1) {\n\tBODY\n} else {\n\tBODY\n}', 'if (u > 1) V = N;', 'if (u > 1)\n\tV = N\nelse\n\tV = N', 'if (u > 9) V = N; else if (t > 1) V = N;', 'for (let i = 0; i < 2; i++) {\n\tBODY\n}', 'for (V of [N, N]);', 'do {\n\tBODY\n} while (false);',
    'try {\n\tnull.x;\n\tBODY\n} catch (e) {\n\tBODY\n}', 'switch (1) {\n\tcase 1:\n\t\tV = N;\n\t\tbreak;\n\tdefault:\n\t\tV = N;\n}', '{\n\tBODY\n}', '{\n\tlet t = N;\n\tBODY\n}', '{\n\tvar core = N;\n}', 'function fID() {\n\tBODY\n}\nBODY\nfID();', 'fID();\nfunction fID() { t = N; }',
    'const fID = () => (t = N);\nt = N;\nfID();', 'const fID = (x) => u = x;\nu = N;\nfID(N);', ';[1].forEach(() => {\n\tBODY\n});', 't > 1 && (u = N);', 't++;', '((x, f) => f())(u = N, () => {\n\tBODY\n});', '--u;', ';({ t } = { t: N });', 'eval("t = N");', 'out: {\n\tif (t > 1) break out;\n\tV = N;\n}',
    'const oID = { h: N };\nconst aID = oID;\naID.h = N;\nV = oID.h;', 'const oID = { h: N };\nObject.assign(oID, { h: N });\nV = oID.h;', 'const oID = { h: N, ...{ h: N } };\nV = oID.h;', 'const oID = { h: N, grow() { this.h *= 2; } };\noID.grow();\nV = oID.h;', 'const oID = { h: N };\noID["h"] = N;\nV = oID.h;',
    'const oID = { h: N };\nfunction zID() { oID.h = N; }\nzID();\nV = oID.h;', 'const sID = `${t = N}`;',
  ],
  trapPlaces: [
    'if (t > 0) {\n\tBODY\n\tTAG\n}', 'for (let i = 0; i < 2; i++) {\n\tTAG\n\tBODY\n}', 'for (const t of [N]) {\n\tTAG\n}', 'function gID() {\n\tTAG\n}\ngID();', 'gID();\nBODY\nfunction gID() {\n\tTAG\n}', 'function gID(t = N) {\n\tTAG\n}\ngID(N);', '{\n\tconst u = N;\n\tTAG\n}',
    ';[N].forEach((t) => {\n\tTAG\n});', ';[N].forEach(t => {\n\tTAG\n});', ';[N].forEach(function (u) {\n\tTAG\n});', '{\n\tconst sqrt = (x) => x;\n\tTAG\n}', `const x = [N].map((t) => ({\n\ty: t * 2, ${TAG}\n}));\nprint(x[0].y);`, 'class PID {\n\tt = N;\n\tgo() {\n\t\tTAG\n\t}\n}\nnew PID().go();',
  ],
};
