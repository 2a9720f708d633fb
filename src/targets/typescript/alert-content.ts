import type { AlertSheet, TextPart } from '../../model/app.ts';
import { type Code, literal } from './syntax.ts';

/** An alert as the `AlertContent` that the runtime fills in. */
export function alertContent({ style, alert }: AlertSheet): Code {
  return literal({
    style,
    title: formatOf(alert.title),
    message: alert.message && formatOf(alert.message),
    buttons: alert.buttons.map(({ name, title, role }) => ({
      name: name.id,
      title: formatOf(title),
      role,
    })),
  });
}

/** Such as `Delete {name}?`. A backslash keeps a brace or a backslash from meaning more. */
function formatOf(parts: readonly TextPart[]): string {
  return parts
    .map((part) =>
      typeof part === 'string' ? part.replace(/[\\{]/g, '\\$&') : `{${part.name.id}}`,
    )
    .join('');
}
