% A GPS L1 patch, sized by the textbook formula. That radius misses the band: try the quick fix on it.
board_mil = 100;
h  = board_mil * 2.54e-3;  % @patchq height cm
a  = 1.7135;               % @patchq radius cm
er = 10.2;                 % @patchq er
f0 = 1575.42;              % @patchq frequency MHz
% @patchq tand=0.0023

fprintf('Diameter: %.2f cm\n', 2 * a);
