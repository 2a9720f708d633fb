import { quote } from '../../diagnostics/diagnostic.ts';
import type { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import type { DraftPath, Part } from '../draft.ts';
import { isPlainPath, type Redirect, takesEveryLinkOf } from '../folders/redirects.ts';
import { isLiteral, literal, segmentsOf } from '../folders/segments.ts';

/** With one of these, a rule takes only some requests, or paths outside the app's. */
const LIMITING_KEYS = ['has', 'missing', 'basePath', 'locale'];

/** In the order in which Next.js tries them. Redirects count as the first. */
const PHASES = ['beforeFiles', 'afterFiles', 'fallback'];

interface Rule extends Redirect {
  readonly isLimited: boolean;
}

const PARAM = /^:(\w+)([*+?])?$/;
const PATTERN_SYNTAX = /[:*+?(){}\\]/;

/** The rules that the `redirects` and `rewrites` functions of next.config return. */
export function redirectsOf(
  redirects: Expression | undefined,
  rewrites: Expression | undefined,
): Redirect[] {
  const rewriteRules = (resultOf(rewrites, 'these rewrites')?.branches() ?? []).flatMap(
    (result) => {
      if (!result.entries()) return rulesIn(result, 'afterFiles');
      return PHASES.flatMap((phase) => rulesIn(result.get(phase), phase));
    },
  );
  const rules = [
    ...rulesIn(resultOf(redirects, 'these redirects'), 'beforeFiles'),
    ...rewriteRules,
  ];
  return rules.map((rule, index) => {
    const isHidden = rules
      .slice(0, index)
      .some((earlier) => !earlier.isLimited && takesEveryLinkOf(earlier.from, rule.from));
    return rule.isLimited || isHidden
      ? { from: rule.from, to: undefined, beats: () => false }
      : rule;
  });
}

function resultOf(setting: Expression | undefined, what: string): Expression | undefined {
  return setting && (setting.call([]) ?? setting.notes.unreadable(setting.place, what));
}

function rulesIn(list: Expression | undefined, phase: string): Rule[] {
  return (list ? itemsOf(list) : []).flatMap((rule) => redirectOf(rule, phase) ?? []);
}

function redirectOf(rule: Expression, phase: string): Rule | undefined {
  const { notes } = rule;
  const source = rule.get('source');
  const pattern = source?.text();
  if (!source || pattern === undefined) return notes.unreadable(rule.place, 'this rule');
  const parts = partsOf(pattern);
  if (!parts) {
    return notes.leftOut(
      source.place,
      `The redirect or rewrite from ${quote(pattern)} is not imported, since navgen cannot read its pattern.`,
      'If it leads to one of the routes, list the paths that it takes under that route\'s "path".',
    );
  }
  const destination = rule.get('destination')?.text();
  const isPlain = destination !== undefined && isPlainPath(destination);
  const isLimited = LIMITING_KEYS.some((key) => rule.get(key));
  const to = isPlain ? partsOf(destination) : undefined;
  // Next.js tries "afterFiles" after the pages with fixed paths, and before the others.
  const beats = (page: DraftPath): boolean =>
    phase === 'beforeFiles' || (phase === 'afterFiles' && !page.parts.every(isLiteral));
  return { from: { parts, place: source.place }, to, beats, isLimited };
}

/** Undefined if it has a regular expression, or a param that is not a whole segment. */
function partsOf(pattern: string): Part[] | undefined {
  const parts = segmentsOf(pattern).map((segment): Part | undefined => {
    const [, name, modifier] = PARAM.exec(segment) ?? [];
    if (!name) return PATTERN_SYNTAX.test(segment) ? undefined : literal(segment);
    const kind = modifier === '*' || modifier === '+' ? 'rest' : 'param';
    return { kind, text: name, optional: modifier === '*' || modifier === '?' };
  });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}
