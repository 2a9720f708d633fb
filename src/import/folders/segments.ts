import type { Part } from '../draft.ts';

/** A folder such as `(shop)`, which adds nothing to the path. */
export function isGroup(segment: string): boolean {
  return /^\(.+\)$/.test(segment);
}

/** The part that `about`, `[id]` or `[...rest]` stands for. */
export function partOf(segment: string): Part {
  const [, dots, name] = /^\[(\.\.\.)?([^[\]]+)\]$/.exec(segment) ?? [];
  if (name === undefined) return literal(segment);
  return { kind: dots ? 'rest' : 'param', text: name };
}

export function literal(text: string): Part {
  return { kind: 'literal', text };
}

export function isLiteral({ kind }: Part): boolean {
  return kind === 'literal';
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}
