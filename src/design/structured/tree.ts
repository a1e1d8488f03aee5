import type { Range } from '../problem';
import type { Excerpt } from '../text';

/** What YAML and JSON have in common, as far as designs go. */
export type Node = Scalar | MapNode | { readonly kind: 'list'; readonly range: Range };

export interface Scalar {
  readonly kind: 'scalar';
  /** Without quotes; empty for null. */
  readonly text: string;
  /** Of the text, inside any quotes. */
  readonly range: Range;
  /** A JSON number, which cannot take a unit until it is quoted. */
  readonly needsQuotes: boolean;
}

export interface Property {
  readonly key: Excerpt;
  readonly value: Node;
}

export interface MapNode {
  readonly kind: 'map';
  readonly range: Range;
  readonly properties: readonly Property[];
  /** In braces, where commas separate the properties. */
  readonly isFlow: boolean;
  /** It has a YAML anchor, so it may be there only to be merged into others. */
  readonly isAnchored: boolean;
}
