import type { Node } from 'ts-morph';
import type { Expression, Outcome } from './expression.ts';

export interface Entry {
  readonly key: Node;
  readonly value: Expression;
}

/** A value that no code spells out, such as one of the pairs that `Object.entries` gives. */
export interface Known {
  readonly text?: string;
  readonly elements?: readonly Expression[];
  readonly entries?: ReadonlyMap<string, Entry>;
  /** What a function that returns in several places can return. */
  readonly outcomes?: readonly Outcome[];
}
