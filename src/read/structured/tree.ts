import type { Excerpt, Range } from '../../common/text';

/** What YAML and JSON have in common, as far as designs go. */
export type TreeNode = Scalar | MapNode | { readonly kind: 'list'; readonly range: Range };

export interface Scalar {
  readonly kind: 'scalar';
  /** The text comes without its quotes, and is empty for null. */
  readonly text: string;
  /** The range covers the text inside any quotes. */
  readonly range: Range;
  /** A JSON number, which cannot take a unit until it is quoted. */
  readonly needsQuotes: boolean;
}

export interface Property {
  readonly key: Excerpt;
  readonly value: TreeNode;
}

export interface MapNode {
  readonly kind: 'map';
  readonly range: Range;
  readonly properties: readonly Property[];
  /** A flow map stands in braces, and commas separate its properties. */
  readonly isFlow: boolean;
  /** It has a YAML anchor, so it may be there only to be merged into others. */
  readonly isAnchored: boolean;
}
