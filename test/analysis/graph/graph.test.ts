import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { toMermaid } from '../../../src/analysis/graph/mermaid.ts';
import { navigationMap } from '../../../src/analysis/graph/navigation-map.ts';
import { toSvg } from '../../../src/analysis/graph/svg.ts';
import { readFixture } from '../../support/fixtures.ts';
import { appOf, PLAIN_TARGET } from '../../support/manifests.ts';
import { describeWith, findOnPath } from '../../support/toolchain.ts';

const mapOf = (manifest: string) => navigationMap(appOf(manifest));

const AWKWARD = `${PLAIN_TARGET}
tabs: { main: { root: end, title: '"A" <b>&amp; \`x\` ]]>' } }
routes:
  end: '/<script>/*rest?'
  snake_case: /日本語のページ/:a_b`;

// Sections of very different sizes, with no tabs or parents to give them a shape.
const FLAT = `${PLAIN_TARGET}routes:\n${[20, 1, 1, 9, 1, 4, 1, 1, 12, ...Array(25).fill(1)]
  .flatMap((size, section) =>
    Array.from({ length: size }, (_, at) => {
      const path = at === 0 ? '' : `/${'long-'.repeat(at % 4)}page-${at}`;
      return `  Section${section}Page${at}: /section-${section}${path}`;
    }),
  )
  .join('\n')}`;

test('a box shows how its destination is presented', () => {
  const text = toMermaid(mapOf(readFixture('presentation/navgen.yaml')), 'Header');
  for (const part of [
    '<b>contact</b> (detail)<br>/contacts/:handle<br>open: push"',
    '<b>camera</b> (full screen)<br>transition: none<br>restore: false"',
    '<b>filter</b> (popover)"',
    '["Alerts"]',
    '<b>mailboxFull</b> (alert)<br>#8226; ok"',
    '<b>moveThreads</b> (action sheet)',
    'keep #40;cancel#41;',
  ]) {
    expect(text).toContain(part);
  }
});

test('Mermaid shows tabs, parents, sheets, guards and paths', () => {
  const map = mapOf(`${PLAIN_TARGET}
tabs: { mail: { root: inbox } }
guards: { member: { otherwise: join } }
routes:
  thread: { path: [/t/:id, /thread/:id], parent: inbox, requires: member }
  inbox: /
  help: /help
  faq: /help/faq
sheets:
  reply: { parent: thread, params: { id: string } }
  join: { style: fullScreen }`);
  expect(toMermaid(map, 'Header')).toBe(`flowchart LR
  %% Header
  subgraph group_0 ["Tab: Mail"]
    direction LR
    route_inbox["<b>inbox</b> (root)<br>/"]
    route_thread["<b>thread</b><br>/t/:id<br>/thread/:id"]
    sheet_reply(["<b>reply</b> (sheet)"])
    route_inbox --> route_thread
    route_thread -.-> sheet_reply
  end
  subgraph group_1 ["Routes in any tab"]
    direction LR
    route_help["<b>help</b><br>/help"]
    route_faq["<b>faq</b><br>/help/faq"]
    route_help -.- route_faq
  end
  subgraph group_2 ["Sheets"]
    direction LR
    sheet_join(["<b>join</b> (full screen)"])
  end
  subgraph group_3 ["Guards"]
    direction LR
    guard_member{{"<b>member</b>"}}
  end
  route_thread -. requires .-> guard_member
  guard_member -. otherwise .-> sheet_join
`);
});

test("users' text cannot end a Mermaid label or become markup", () => {
  const text = toMermaid(mapOf(AWKWARD), 'Header');
  expect(text).toContain('["Tab: #34;A#34; #60;b#62;#38;amp#59; #96;x#96; #93;#93;#62;"]');
  expect(text).toContain('route_end["<b>end</b> (root)<br>/#60;script#62;/#42;rest?"]');
});

test("users' text is escaped in the SVG", () => {
  const svg = toSvg(mapOf(AWKWARD), 'Header');
  expect(svg).toContain('>Tab: "A" &#60;b&#62;&#38;amp; `x` ]]&#62;</text>');
  expect(svg).toContain('>/&#60;script&#62;/*rest?</text>');
  const withControl = mapOf(
    `${PLAIN_TARGET}tabs: { a: { root: a, title: "R&D\\a" } }\nroutes: { a: / }`,
  );
  expect(toSvg(withControl, 'Header')).toContain('>Tab: R&#38;D\ufffd</text>');
});

test('a chain too long to lay out is refused in words', () => {
  const routes = Array.from({ length: 501 }, (_, at) => `  r${at + 1}: { parent: r${at} }`);
  const map = mapOf(`${PLAIN_TARGET}routes:\n  r0: /\n${routes.join('\n')}`);
  expect(() => toSvg(map, 'Header')).toThrow('more than 500 routes long');
});

describeWith('chromium', 'the SVG in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findOnPath('chromium') });
  });
  afterAll(() => browser?.close());

  async function open(manifest: string, colorScheme = 'light') {
    const page = await browser.newPage({ colorScheme });
    await page.goto(`data:image/svg+xml,${encodeURIComponent(toSvg(mapOf(manifest), 'Header'))}`);
    return page;
  }

  const holds = (a, b) => a.x <= b.x && a.y <= b.y && a.right >= b.right && a.bottom >= b.bottom;
  const meets = (a, b) => a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom;

  test.each([
    ['the shop', readFixture('shop/navgen.yaml')],
    ['alerts and details', readFixture('presentation/navgen.yaml')],
    ['a large flat app', FLAT],
    ['awkward text', AWKWARD],
  ])('%s: each name and path is inside a box, and no boxes meet', async (_, manifest) => {
    const { page, boxes } = await (await open(manifest)).evaluate(() => {
      const place = (element) => element.getBoundingClientRect().toJSON();
      const boxes = [...document.querySelectorAll('g[id]')].map(
        ({ children: [box, ...texts] }) => ({
          ...place(box),
          texts: texts.map((text) => ({ ...place(text), content: text.textContent })),
        }),
      );
      return { page: place(document.querySelector('.page')), boxes };
    });
    const shown = boxes.flatMap(({ texts }) => texts.map(({ content }) => content));
    for (const { name, paths } of appOf(manifest).destinations) {
      expect(shown).toEqual(expect.arrayContaining([name, ...paths].map((it) => it.written)));
    }
    for (const box of boxes) {
      expect(holds(page, box)).toBe(true);
      expect(box.texts.filter((text) => !holds(box, text))).toEqual([]);
      expect(boxes.filter((other) => meets(box, other))).toHaveLength(1);
    }
    expect(page.height / page.width).toBeLessThan(1.6);
  });

  test.each(['light', 'dark'])(
    'text has the contrast of WCAG AA in the %s theme',
    async (theme) => {
      const fills = await (await open(readFixture('shop/navgen.yaml'), theme)).evaluate(() =>
        ['text', 'rect'].map((tag) => [
          ...new Set([...document.querySelectorAll(tag)].map((it) => getComputedStyle(it).fill)),
        ]),
      );
      const [inks, grounds] = fills.map((colours) => colours.map(luminance));
      expect(grounds.every((it) => it > 0.5)).toBe(theme === 'light');
      for (const [a, b] of inks.flatMap((ink) => grounds.map((ground) => [ink, ground]))) {
        expect((Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)).toBeGreaterThan(4.5);
      }
    },
  );
});

function luminance(colour: string) {
  const [r, g, b] = colour
    .match(/\d+/g)
    .map((part) => part / 255)
    .map((it) => (it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

test('a path continues another only on the same origin, and through its fragment', () => {
  const app = appOf(`${PLAIN_TARGET}routes:
  help: /help
  faq: /help#/faq
  live: https://live.example.com/help/now`);
  const [{ trees }] = navigationMap(app);
  expect(
    trees.map(({ name, children }) => [name, ...children.map(({ node }) => node.name)]),
  ).toEqual([['help', 'faq'], ['live']]);
});
