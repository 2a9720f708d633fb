import { stringify } from 'yaml';

/** A value on one line. */
export function yaml(value: unknown): string {
  const hasLineBreak = /\\[nr]/.test(JSON.stringify(value));
  return stringify(value, {
    collectionStyle: 'flow',
    flowCollectionPadding: !Array.isArray(value),
    lineWidth: 0,
    blockQuote: false,
    // Text with a line break is written in double quotes, where the break is an escape.
    defaultStringType: hasLineBreak ? 'QUOTE_DOUBLE' : 'PLAIN',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
  }).trimEnd();
}
