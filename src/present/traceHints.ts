// How to answer what a saved trace leaves open, by the problem's code.

export type TraceHints = Readonly<Partial<Record<string, string>>>;

/** The library's options have the same names as these flags. */
export const FLAG_HINTS: TraceHints = {
  'unknown-columns': 'Name the columns in order, as in --columns f,re,im or --columns f,db,deg.',
  'columns-assumed': 'If that is wrong, use --columns.',
  'unknown-unit': 'Name it with --unit, as in --unit MHz or --unit GHz.',
  'no-option-line': 'Or use --columns and --unit.',
  'several-traces': 'To fit another column, pass over those before it, as in --columns f,skip,db.',
  'magnitude-only': 'If you know which it is, add --coupling over or --coupling under.',
};

export const FORM_HINTS: TraceHints = {
  'unknown-columns': 'Choose the columns above.',
  'columns-assumed': 'If that is wrong, choose the columns above.',
  'unknown-unit': 'Choose the frequency unit above.',
  'no-option-line': 'Or choose the columns and the unit above.',
  'magnitude-only': 'If you know which it is, choose the coupling above.',
};
