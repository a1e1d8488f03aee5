const TAG = '// @patchq height mm';
const PRINT = 'printf("%.17g\\n", (double)h);';

// prettier-ignore
export const C = {
  extension: 'c',
  indent: '  ',
  frame: [
    '#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n#define SUM N + N\n#define WRAPPED (N + \\\n\tN)\n#define TWICE(x) (2 * (x))\n#define SET(x) x = N',
    'struct Board { double h; int layers; };\nstatic double core = N;\nstatic double other = N;\nstatic void set(double *p) { *p = N; }\nstatic void change(void) { other = N; }',
    'int main(void)\n{\n\tdouble t = N, u = N;\n\tBODY\n\tTAG\n\tBODY\n\treturn 0;\n}',
  ].join('\n'),
  expressions: ['V', 'N', 'V', 'E + E', 'E * N', '(E) / (E)', 'E\n\t+ E', 'sqrt(E)', 'pow(\n\tE, 0.5\n)', 'E * M_PI / 3', 'SUM', '2 * SUM', 'WRAPPED', '(double)8 / 5', '8 / 4 * N', 'E /* t = 9 */', 'fabs(-(E))', '2.5f'],
  statements: [
    'V = E;', 'V = E; // t = 9;', 'V *= N;', 'V += E;', 'V = N; V = E;', 't = u = E;', '/*\nt = 9; // @patchq height mm\n*/', 'const char *sID = "t = 9; /* {";', "char cID = '\"'; V = N;", '#if 0\nt = 9; // @patchq height mm\n#endif', '// C:\\sim\\\nt = 9;',
    '{\n\tdouble t = 9;\n\tt *= 2;\n}', 'struct Board bID = { .layers = 2, .h = E };\nV = bID.h;', 'struct Board bID = { E, 2 };\nV = bID.h;', 'struct Board bID;\nbID.h = E;\nV = bID.h;', 'int nID = 4;\nV = E * nID / 3;', 'double dID = 8;\nV = dID / 5;', 'for (int t = 0; t < 2; t++) {}', 'if (t > 1) { other = 9; }',
  ],
  tags: [
    `const double h = E; ${TAG}\n${PRINT}`, `double h = E\n\t+ E; ${TAG}\n${PRINT}`, `double w = 9, h = V * N; ${TAG}\n${PRINT}`, `struct Board p = { .layers = 2, .h = V + N }; ${TAG}\ndouble h = p.h; ${PRINT}`,
    `struct Board p = {\n\t.layers = 2,\n\t.h = V * N, ${TAG}\n};\ndouble h = p.h; ${PRINT}`, `#define HEIGHT (N * 2) ${TAG}\ndouble h = HEIGHT; ${PRINT}`,
  ],
  trapExpressions: ['8 / 5', '(2 ^ 1)', '7 % 4', '010', '0x10', '(t > 1 ? E : E)', '(int)(E) + 1', 'abs(-2.5)', 'TWICE(N)', '(1 / 2 + N)', '(2450 * 1000000 / 1e9 + 3)', 'other', "('a' / 50.0)", '(char)200 + 60', '(1u - 2) / 1e9', 'floor(7.5) / 2', 'round(2.5)'],
  trapStatements: [
    'if (t > 1) {\n\tBODY\n}', 'if (t > 1)\n{\n\tBODY\n}\nelse\n{\n\tBODY\n}', 'if (u > 1) V = N;', 'if (u > 1)\n\tV = N;\nelse\n\tV = N;', 'if (u > 9) if (t > 1) V = N;', 'for (int i = 0; i < 2; i++) {\n\tBODY\n}', 'for (int i = 0; i < 2; i++) V *= 2;', 'while (0) V = N;', 'do {\n\tBODY\n} while (0);',
    'switch (2) {\ncase 1:\n\tV = N;\n\tbreak;\ndefault:\n\tV = N;\n}', '{\n\tBODY\n}', '{\n\tdouble t = N;\n\tBODY\n}', 'set(&V);', 'double *pID = &t;\nt = N;\n*pID = N;', 'other = N;\nchange();\nV = other;', 'SET(V);', 't++;', 't > 1 && (u = N);', 'goto skipID;\nV = N;\nskipID: ;',
    '#ifdef THICK\nBODY\n#else\nBODY\n#endif', '#if 0\nV = N;\n#else\nV = N;\n#endif', '#undef SUM\n#define SUM N * N', 'int nID = 2.5;\nV = nID;', 'int nID = 8;\nnID /= 5;\nV = nID;', 'int nID;\nnID = 8.0;\nV = nID / 5;', 'typedef int lengthID;\nlengthID nID = 2.5;\nV = nID;', 'struct Board bID = { .layers = 2.5 };\nV = bID.layers;',
    'struct Board bID = { .h = N };\nset(&bID.h);\nV = bID.h;', 'struct Board bID = { .h = N }, *qID = &bID;\nqID->h = N;\nV = bID.h;', 'V = N\n#ifdef THICK\n\t+ 1\n#endif\n\t+ 2;', 'enum { AID = 3, BID };\nV = AID / 2;', '#define RESETID u = N\nu = N;\nRESETID;',
  ],
  trapPlaces: [
    'if (t > 0) {\n\tBODY\n\tTAG\n}', 'for (int i = 0; i < 2; i++) {\n\tTAG\n\tBODY\n}', '{\n\tint u = 3;\n\tTAG\n}', '{\n\tdouble core = N;\n\tTAG\n}', 'for (int i = 0; i < 2; i++) {\n\tstatic double t = N;\n\tTAG\n\tt *= 2;\n}', `int h = 2.5; ${TAG}\n${PRINT}`, `int h;\nh = V + 1.1; ${TAG}\n${PRINT}`,
  ],
};
