import fc from 'fast-check';
import { parseDocument, stringify } from 'yaml';
import { analyze } from '../../src/compile.ts';

// Few names and literals, so that patterns overlap and the ranking has work to do.
const NAMES =
  `home default class self init new constructor toString id url params name kind route sheet
  order-detail URLPreview a b in is Type none some description hashValue rawValue path link then
  tab state view body Item item_2 switch any`.split(/\s+/);
const LITERALS = ['a', 'b', 'A', '1', 'true', 'café', '@a', 'a.json', '🔨', 'a b', "it's"];
const TEXTS = [
  'Plain',
  'It\'s "quoted"',
  '*/ /* //',
  '\\(x) \\',
  '$' + '{x} `',
  'two\nlines',
  '</script>',
  '%@ **b**',
  '猫🔨',
];
const TYPES = {
  Letter: ['a', 'b', 'default', 'price-low'],
  Other: ['b', 'c', '1', '007', { up: '+1' }, { quote: '"\\(' }],
};
const DEFAULTS = {
  string: ['x', '"a \\( */"', '""'],
  int: ['0', '-7', '9007199254740991'],
  double: ['0.5', '1e21', '-1e-7', '3'],
  bool: ['true', 'false'],
  uuid: ['0F8FAD5B-D9CB-469F-A165-70867728950E'],
  url: ['https://example.com/a?b=c'],
  Letter: ['default', 'price-low'],
  Other: ['007', '+1'],
};

const pick = <Item>(...items: Item[]) => fc.constantFrom(...items);
const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const name = pick(...NAMES);
const text = sometimes(pick(...TEXTS));
const typeName = pick(...Object.keys(DEFAULTS));

const queryType = typeName.chain((type) =>
  pick<unknown>(
    type,
    `${type}?`,
    `${type}?`,
    [type],
    ...DEFAULTS[type].map((it) => `${type} = ${it}`),
  ),
);
const queryParam = fc.record({
  type: queryType,
  urlKey: sometimes(pick('k', 'a b&=', 'é')),
  description: text,
});

const segment = fc.oneof(
  pick(...LITERALS).map((literal) => ({ literal })),
  fc.record({
    type: typeName,
    around: pick('{}', '{}', '{}', '@{}', '{}.json', 'a{}', '{}a', '🔨{}'),
  }),
);
const ending = pick('', '', '', 'optional', 'rest', 'rest?');

const linkedParts = fc
  .tuple(
    fc.array(segment, { maxLength: 3 }),
    ending,
    fc.shuffledSubarray(NAMES, { minLength: 4, maxLength: 4 }),
  )
  .map(([segments, end, names]) => {
    const params = {};
    const parts = segments.map((it, at) => {
      if ('literal' in it) return it.literal;
      const mark = end === 'optional' && at === segments.length - 1 ? '?' : '';
      if (it.type !== 'string') params[names[at]] = it.type + mark;
      return it.around.replace('{}', `{${names[at]}}`) + mark;
    });
    if (end.startsWith('rest')) parts.push(`*${names[3]}${end.slice(4)}`);
    return { path: `/${parts.join('/')}`, params };
  });

const destination = fc
  .record({
    link: fc.option(linkedParts, { freq: 8, nil: undefined }),
    query: fc.dictionary(name, queryParam, { maxKeys: 2 }),
    title: text,
    description: text,
    transition: sometimes(pick('zoom', 'fade', 'slide', 'none')),
    restore: sometimes(fc.boolean()),
    parent: sometimes(pick('start', 'second', ...NAMES.slice(0, 4))),
    requires: sometimes(pick('class', 'signed-in')),
  })
  .map(({ link, query, ...rest }) => ({
    path: link?.path,
    params: { ...query, ...link?.params },
    ...rest,
  }));

const route = fc
  .tuple(destination, fc.record({ detail: sometimes(fc.boolean()), open: sometimes(pick('push')) }))
  .map((parts) => Object.assign({}, ...parts));

const presentation = fc.record({
  style: sometimes(pick('sheet', 'fullScreen', 'overlay', 'popover')),
  detents: sometimes(pick<unknown>(['medium', 'large'], [0.25])),
  dismissible: sometimes(fc.boolean()),
  stack: sometimes(fc.boolean()),
  group: text,
  result: sometimes(pick<unknown>('bool', 'Letter', ['uuid'])),
});
const sheet = fc.tuple(destination, presentation).map((parts) => Object.assign({}, ...parts));

const alert = fc.tuple(name, pick('string', 'int', 'url', 'Other')).chain(([param, type]) => {
  const alertText = text.map((it) => it && `${it.replaceAll('{', '\\{')} {${param}}`);
  const button = fc.record({ title: alertText, role: sometimes(pick('cancel', 'destructive')) });
  return fc.record({
    style: pick('alert', 'actionSheet'),
    params: fc.constant({ [param]: type }),
    title: alertText,
    message: alertText,
    buttons: fc.dictionary(name, button, { minKeys: 1, maxKeys: 4 }),
  });
});

/** The text of a valid manifest with these targets. */
export function randomManifest(targets: object) {
  return fc
    .record({
      routes: fc.dictionary(name, route, { minKeys: 4, maxKeys: 24, size: 'max' }),
      sheets: fc.dictionary(name, fc.oneof(sheet, sheet, alert), { maxKeys: 6 }),
      caseSensitive: fc.boolean(),
      tabs: fc.option(fc.record({ title: text, section: text }), { freq: 3, nil: undefined }),
      layout: sometimes(pick('sidebar', 'split')),
    })
    .map(({ routes, sheets, caseSensitive, tabs, layout }) =>
      withoutRefusedDestinations({
        links: { prefixes: ['https://example.com/base', 'app://'], caseSensitive },
        targets,
        types: TYPES,
        tabs: tabs && { default: { root: 'start', ...tabs }, 'other-tab': 'second' },
        root: tabs ? undefined : 'start',
        layout,
        guards: { class: { otherwise: 'wall' }, 'signed-in': { otherwise: 'second' } },
        routes: { start: '/start', second: null, ...routes },
        sheets: { wall: null, ...sheets },
      }),
    );
}

function withoutRefusedDestinations(manifest) {
  for (;;) {
    const content = stringify(manifest, { aliasDuplicateObjects: false });
    const { diagnostics } = analyze({ path: '/navgen.yaml', content, readFile: () => undefined });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return content;
    const document = parseDocument(content);
    for (const { line, message } of errors) {
      const offset = content.split('\n').slice(0, line).join('\n').length;
      const isAt = ({ key, value }) => key.range[0] <= offset && offset <= value.range[1];
      const section = ['routes', 'sheets'].find((it) => document.get(it).items.some(isAt));
      if (!section) throw new Error(`${line}: ${message}\n${content}`);
      delete manifest[section][document.get(section).items.findLast(isAt).key.value];
    }
  }
}
