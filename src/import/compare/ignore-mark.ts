import type { Place } from '../../diagnostics/place.ts';

export const IGNORE_MARK = 'navgen-ignore-route';

/** In YAML, TypeScript or JSX. */
const COMMENT = new RegExp(`(#|//|/\\*)\\s*${IGNORE_MARK}\\b`);
const ONLY_A_COMMENT = new RegExp(`^\\s*\\{?\\s*${COMMENT.source}`);

/** Whether the mark is in a comment on the place's line, or in one that fills the line above. */
export function isIgnored({ source, start }: Place): boolean {
  const [before = '', above = ''] = source.text.slice(0, start).split('\n').reverse();
  const [after = ''] = source.text.slice(start).split('\n', 1);
  return COMMENT.test(before + after) || ONLY_A_COMMENT.test(above);
}
