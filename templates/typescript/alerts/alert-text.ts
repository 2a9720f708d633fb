import type { AnyDestination, AnyParams } from '../links/spec.ts';

export interface AlertButton {
  readonly name: string;
  readonly title: string;
  readonly role?: 'cancel' | 'destructive';
}

/** What an alert or an action sheet shows. As the manifest gives it, each text is a format. */
export interface AlertContent {
  readonly style: 'alert' | 'actionSheet';
  readonly title: string;
  readonly message?: string | undefined;
  /** In the manifest's order. */
  readonly buttons: readonly AlertButton[];
}

/** Gives a format, such as `Delete {name}?`, in the user's language. Nothing keeps it as it is. */
export type Translate = (format: string) => string | undefined;

const ESCAPE_OR_PLACEHOLDER = /\\([\\{}])|\{(\w+)\}/g;

/** The content with each text translated, and then filled in with the alert's params. */
export function filledAlert(
  content: AlertContent,
  { params }: AnyDestination,
  translate?: Translate,
): AlertContent {
  const fill = (format: string): string => fillPlaceholders(translate?.(format) ?? format, params);
  return {
    style: content.style,
    title: fill(content.title),
    message: content.message === undefined ? undefined : fill(content.message),
    buttons: content.buttons.map((button) => ({ ...button, title: fill(button.title) })),
  };
}

/**
 * Puts each param in place of its `{name}`, in one pass, so that a value stays text. `\{` is a
 * brace, and `\\` a backslash. A placeholder that names no param is left as it is.
 */
export function fillPlaceholders(format: string, params: AnyParams): string {
  return format.replace(
    ESCAPE_OR_PLACEHOLDER,
    (whole, escaped: string | undefined, name: string) => {
      if (escaped !== undefined) return escaped;
      return Object.keys(params).includes(name) ? String(params[name]) : whole;
    },
  );
}
