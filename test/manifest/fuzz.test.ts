import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../src/index.ts';
import { originText } from '../../src/manifest/origin.ts';
import { parsePathPattern } from '../../src/manifest/path-pattern.ts';
import { parseTypeExpression } from '../../src/manifest/type-expression.ts';
import { readFixture } from '../support/fixtures.ts';

const soup = (...pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 });

const escaped = (text = '') => text.replace(/[:*?#{}()+\\]/g, '\\$&');

function spellSegment(segment) {
  if (typeof segment === 'string') return escaped(segment);
  const { param, prefix, second, suffix, rest, optional } = segment;
  const more = second ? `${escaped(second.after)}{${second.param}}` : '';
  const text = rest ? `*${param}` : `${escaped(prefix)}{${param}}${more}${escaped(suffix)}`;
  return text + (optional ? '?' : '');
}

function spellSection({ segments, query }) {
  const pairs = query?.map(({ key, value }) =>
    escaped(value === undefined ? key : `${key}=${value}`),
  );
  return segments.map(spellSegment).join('/') + (pairs ? `?${pairs.join('&')}` : '');
}

test('a path pattern is refused with advice, or means what its plain spelling means', () => {
  const start = fc.constantFrom(
    '',
    '',
    '/',
    'https://',
    'https://{t}.a.com',
    'HTTP://a.com:80',
    'app://',
  );
  const pieces = [...'//:*??{}\\a-.(#1=&', 'id', '🔨', ':b', '{c}', '*r', '?k=v', '#/'];
  let accepted = 0;
  fc.assert(
    fc.property(start, soup(...pieces), (first, rest) => {
      const pattern = parsePathPattern(first + rest);
      if ('message' in pattern) return void expect(pattern.help).not.toBe('');
      const { origin, fragment } = pattern;
      const end = fragment ? `#${fragment.leadingSlash ? '/' : ''}${spellSection(fragment)}` : '';
      const again = parsePathPattern(
        `${origin ? originText(origin) : ''}/${spellSection(pattern)}${end}`,
      );
      const meaning = (it) => [
        it.origin && originText(it.origin),
        it.segments,
        it.query,
        it.fragment,
      ];
      expect(meaning(again)).toEqual(meaning(pattern));
      accepted++;
    }),
    { numRuns: 5 * (fc.readConfigureGlobal().numRuns ?? 0) },
  );
  expect(accepted).toBeGreaterThan(200);
});

test('a type is refused with advice, or means what its plain spelling means', () => {
  fc.assert(
    fc.property(
      soup('int', 'T', '[', ']', '[]', '?', '=', ' ', '"', "'", '-', '1', '\n'),
      (text) => {
        const type = parseTypeExpression(text);
        if ('message' in type) return void expect(type.help).not.toBe('');
        const name = type.isList ? `[${type.name}]` : type.name + (type.isOptional ? '?' : '');
        const again = parseTypeExpression(
          type.default === undefined ? name : `${name} = "${type.default}"`,
        );
        expect(again).toEqual(type);
      },
    ),
  );
});

test('a damaged manifest gives files or placed errors, and never an exception', () => {
  const damage = fc.record({
    at: fc.nat(),
    remove: fc.nat(12),
    insert: soup(
      ...'{}[]:,-?*&!|>#"\'\t\n\\/ =~a1',
      '<<: ',
      '&a ',
      '*a',
      '---\n',
      '\u00a0',
      '\ud800',
    ),
  });
  const manifests = [
    'shop/navgen',
    'keywords/navgen',
    'presentation/navgen',
    'cases/patterns',
    'cases/pattern-edges',
  ].map((name) => readFixture(`${name}.yaml`));
  const existing = (path: string) =>
    path.endsWith('.xml') ? readFixture('shop/android/AndroidManifest.xml') : undefined;
  fc.assert(
    fc.property(
      fc.constantFrom(...manifests),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      (manifest, damages) => {
        const text = damages.reduce((it, { at, remove, insert }) => {
          const start = (at * 7919) % it.length;
          return it.slice(0, start) + insert + it.slice(start + remove);
        }, manifest);
        const { diagnostics, files } = generate(text, { readFile: existing });
        expect(files.size === 0).toBe(diagnostics.some(({ severity }) => severity === 'error'));
        for (const { file, line, column, help } of diagnostics) {
          if (file === 'navgen.yaml')
            expect(text.split('\n')[line - 1].length + 1).toBeGreaterThanOrEqual(column);
          expect(help).not.toBe('');
        }
      },
    ),
  );
});
