// One way in which a statement may change a variable.
import type { Node } from './nodes';
import type { NumberType } from './numberTypes';

/** The new value is the expression, or the target joined to it by an operator as in `t *= 2`. */
export interface Formula {
  readonly node: Node;
  readonly update?: { readonly target: Node; readonly operator: string };
}

export interface Change {
  /** The path is the variable's name, then the names of any members. */
  readonly path: readonly string[];
  /** A change is worked out at the start of its item, and holds from the item's end. */
  readonly item: { readonly start: number; readonly end: number };
  /** There is no formula where only a run could tell the value. */
  readonly formula?: Formula;
  /** This says how the variable is set where there is no formula, as in "is a parameter". */
  readonly cause?: string;
  /** A declaration makes a new variable, in its block or for its whole function. */
  readonly declares?: 'in block' | 'in function';
  readonly type?: NumberType;
  readonly typeWords?: readonly string[];
  /** A static variable keeps its value from one call to the next. */
  readonly isStatic?: boolean;
  /** This is the full name of what an import binds. For `import *` the path is empty, and this is the module. */
  readonly imported?: string;
  readonly kind?:
    | 'bare declaration'
    | 'global'
    | 'nonlocal'
    | 'macro'
    | 'parameter'
    /** It binds the name of the function or class that its statement opens. */
    | 'definition'
    /** It may happen at any later time, through a pointer or a closure. */
    | 'deferred'
    /** An object is handed on, and whoever has it may change its members. */
    | 'escape'
    /** A call such as `update` changes an object's members, and leaves a number alone. */
    | 'mutation';
  /** The change happens only if this function takes its arguments by reference. */
  readonly callee?: string;
}
