const TAG = '% @patchq height mm';
const PRINT = "fprintf('%.17g\\n', h);";

// prettier-ignore
export const OCTAVE = {
  extension: 'm',
  indent: '  ',
  frame: 't = N; u = N;\ncore = N;\nBODY\nTAG\nBODY',
  expressions: ['V', 'N', 'V', 'E + E', 'E * N', '(E) / (E)', 'E ...\n\t+ E', 'E .* N', 'sqrt(E)', 'E * pi / 3', '(E)^0.5', '2^-N * 3', '(E).^2', '1./N', '(-2^2 + 5)', '1d0', 'cosd(60)', 'e'],
  statements: [
    'V = E;', 'V = E; % t = 9', 'V = N; V = E;', 'x = 1; V = E;', '%{\nt = 9;\n%{\nold\n%}\nu = 9; % @patchq height mm\n%}', "p = 'C:\\sim\\'; V = N; q = 'x';", "s = 'it''s; t = 9; %';", 's = "t = 9; (";', "x = [1 2]'; V = N; y = x';",
    "sID = struct('er', 4.4, 'h', E);\nV = sID.h;", 'sID.sub.h = E;\nsID.sub.t = 9;\nV = sID.sub.h;', 'sID.h = E;\nrID = sID;\nsID.h = 9;\nV = rID.h;', 'x = [1 2; 3 4];\nx(end) = t;', 'x = [1 2\n\t3 4];', 'if t > 1\n\tx = 9;\nend', 'if t > 1, x = 9; end', '# u = 9',
  ],
  tags: [
    `h = E; ${TAG}\n${PRINT}`, `h = E ...\n\t+ E; ${TAG}\n${PRINT}`, `w = 9; h = V * N; ${TAG}\n${PRINT}`, `p = struct('er', 4.4, 'Height', V + N); ${TAG}\nh = p.Height; ${PRINT}`,
    `p = struct('er', 4.4, ...\n\t'x', V * N, ... ${TAG}\n\t'y', 2);\nh = p.x; ${PRINT}`,
  ],
  trapExpressions: ['2^3^0.5', '2^-1^2', '(2 \\ E)', 'mod(7, 4)', "N'", 'double(int32(E)) + 1', '(t > 1) + N', 'abs(2i)', 'abs(sqrt(-4))', 'round(2.5)', 'max([N N])', '(t = N)'],
  trapStatements: [
    'if t > 1\n\tBODY\nend', 'if t > 1\n\tBODY\nelseif u > 1\n\tBODY\nelse\n\tBODY\nendif', 'if u > 1, V = N; end', 'if (u > 1) V = N; end', 'if (u > 1) x = 1; else V = N; end', 'for i = 1:2\n\tBODY\nend', 'for V = [N N]\nend', 'while false\n\tBODY\nend', 'do\n\tBODY\nuntil true',
    "try\n\terror('x');\n\tBODY\ncatch\n\tBODY\nend", 'switch 2\n\tcase 1\n\t\tBODY\n\totherwise\n\t\tBODY\nend', "eval('t = N;');", 'pi = 3;', 'e = N;', '[t, u] = deal(N, N);', 't(1) = N;', 'V *= N;', 't++;', 'V = int32(3);', 'sqrt = [N N N];',
    'function fID()\n\tt = N;\nend\nfID();', "function fID()\n\tassignin('caller', 'u', N);\nend\nu = N;\nfID();", "s.h = N;\ns.('h') = N;\nV = s.h;", "s.h = N;\ns = setfield(s, 'h', N);\nV = s.h;", "s.h = N;\ns(1).h = N;\nV = s.h;", "s.h = N;\nif t > 1\n\ts.h = N;\nend\nV = s.h;", 'abs(u = N);', '%{ not a block\nV = N;\n%}',
  ],
  trapPlaces: [
    'if t > 0\n\tBODY\n\tTAG\nend', 'if t < 0\n\tBODY\nelse\n\tTAG\nend', 'for i = 1:2\n\tTAG\n\tBODY\nend', 'for i = 1:2\n\tBODY\n\tTAG\nend', 'function gID(t, u, core)\n\tTAG\nend\ngID(N, N, N);', 'function gID()\n\tt = N; u = N; core = N;\n\tTAG\nend\ngID();',
    `f = @(t) struct( ...\n\t'y', t * 2, ... ${TAG}\n\t'z', 1);\np = f(N); h = p.y; ${PRINT}`,
  ],
};
