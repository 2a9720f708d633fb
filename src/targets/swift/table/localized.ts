import type { Context } from '../settings.ts';
import { list, stringLiteral } from '../syntax.ts';

/**
 * Xcode puts this call's literal in a String Catalog. Unlike a `LocalizedStringKey`, it leaves `%` and
 * Markdown marks as they are.
 */
export function localized({ target }: Context, text: string, comment: string): string[] {
  const key = stringLiteral(text);
  const bundle = `bundle: ${target.typePrefix}Navgen.bundle(for: ${key})`;
  return list(7, 'NSLocalizedString(', [key, bundle, `comment: ${stringLiteral(comment)}`], ')');
}
