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
  /** An anchored value is used again by the aliases at these places. */
  readonly aliases?: readonly Range[];
  /** This node stands for the alias at this place, while its range is that of the anchored value. */
  readonly alias?: Range;
}

export interface Property {
  readonly key: Excerpt;
  readonly value: TreeNode;
  /** It comes from another map, through YAML's `<<`. */
  readonly isMerged?: boolean;
}

export interface MapNode {
  readonly kind: 'map';
  readonly range: Range;
  readonly properties: readonly Property[];
  /** A flow map stands in braces, and commas separate its properties. */
  readonly isFlow: boolean;
  /** It has a YAML anchor, so it may be there only to be merged into others. */
  readonly isAnchored: boolean;
  readonly aliases?: readonly Range[];
}
