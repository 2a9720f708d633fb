import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { checked } from '../support/check-routes.ts';
import { imported, linkOpener } from '../support/import.ts';
import { NEXT_APP, NEXT_PAGE, nextPages } from '../support/next-app.ts';
import { Project } from '../support/project.ts';

function app(files: Record<string, string>, path = '.') {
  const project = new Project({ 'package.json': '{ "dependencies": { "next": "*" } }', ...files });
  const result = imported(project, path);
  return { ...result, project, manifest: parse(result.text ?? '') };
}

const withConfig = (config: string, ...pages: string[]) =>
  app({ ...nextPages(...pages.map((it) => `pages/${it}`)), 'next.config.mjs': config });

test.each(['.', 'src', 'src/pages', 'src/app/layout.tsx'])('both folders, from %s', (path) => {
  const { paths, findings, manifest } = app(NEXT_APP, path);
  expect(paths).toEqual({
    Home: ['/'],
    Cart: ['/cart'],
    Hidden: ['/_hidden'],
    DocsSlug: ['/docs/*slug?'],
    FilesPath: ['/files/*path'],
    PhotoId: ['/photo/:id'],
    Team: ['/team'],
    TeamVisits: ['/team/visits'],
    Blog: ['/blog'],
    BlogSlug: ['/blog/:slug'],
    Drafts: ['/_drafts'],
  });
  expect(manifest.targets.typescript).toEqual({
    output: 'src/navigation',
    ui: 'none',
    router: false,
  });
  expect(findings).toEqual([expect.stringMatching(/photo..id..page.tsx:1 .* intercepts/)]);
});

test.each([
  ['app/api/health/route.ts', 'pages'],
  ['app/cart/page.tsx', 'app'],
])('with %s, the count names the folder %s', async (file, folder) => {
  const { project } = app(nextPages('pages/index.tsx', file));
  const { stderr } = await project.navgen(['import']);
  expect(stderr).toContain(`Imported Next.js from ${folder}.`);
});

test('validate --routes agrees with the import, until a page is added', () => {
  const { project, text } = app(NEXT_APP);
  expect(checked(project, '.', text).errors).toEqual([]);
  expect(checked(project.write(nextPages('src/app/new/page')), '.', text).errors).toEqual([
    expect.stringMatching(/^src.app.new.page.tsx:1 .*"\/new"/),
  ]);
});

test('a folder named pages is no router without Next.js', () => {
  const { findings } = app({ ...nextPages('pages/index'), 'package.json': '{}' });
  expect(findings).toEqual([expect.stringContaining('nothing-to-import')]);
});

test('what may change any link is reported at its place', () => {
  const { paths, findings } = app({
    ...nextPages('app/page', 'app/@modal/[...all]/page'),
    'proxy.ts': '',
    'next.config.js': `const config = {
        basePath: '/shop',
        i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
      };
      config.redirects = load;
      module.exports = () => plugins.reduce((all, plugin) => plugin(all), config);`,
  });
  expect(paths).toEqual({ Home: ['/'] });
  expect(findings.toSorted()).toEqual([
    expect.stringMatching(/all..page.tsx:1 not-imported: "\/\*all" only fills a slot/),
    expect.stringMatching(/^next.config.js:2 not-imported: .* base path "\/shop"/),
    expect.stringMatching(/^next.config.js:3 not-imported: .* locale/),
    expect.stringMatching(/^next.config.js:5 unreadable-code/),
    expect.stringMatching(/^proxy.ts:1 not-imported/),
  ]);
});

test('pageExtensions and trailingSlash are read from inside plugins', () => {
  const { paths, manifest, findings } = app({
    ...nextPages('pages/index.page', 'pages/button'),
    'pages/guide.mdx': '# Guide',
    'next.config.ts': `const config = { pageExtensions: ['page.tsx', 'mdx'], trailingSlash: true };
      export default withOne(withTwo({ output: 'x' })(config), { trailingSlash: false });`,
  });
  expect(paths).toEqual({ Guide: ['/guide'], Home: ['/'] });
  expect([manifest.links, findings]).toEqual([{ trailingSlash: true }, []]);
});

test('a redirect or a rewrite that passes on its params is one more path', () => {
  const { text, paths, findings } = withConfig(
    `export default {
       async redirects() {
         return [
           { source: '/older/:a/:b', destination: '/old/:a/:b' },
           { source: '/old/:post/:who', destination: '/users/:who/:post' },
           { source: '/help/:rest*', destination: '/docs/:rest*' },
         ];
       },
       rewrites: async () => ({ fallback: [{ source: '/about', destination: '/docs/:none*' }] }),
     };`,
    'users/[user]/[id]',
    'docs/[[...slug]]',
  );
  expect(paths.DocsSlug).toEqual(['/docs/*slug?', '/help/*slug?']);
  expect(linkOpener(text)('/older/7/sam').params).toEqual({ user: 'sam', id: '7' });
  expect(findings).toEqual([expect.stringMatching(/:9 not-imported: .* from "\/about"/)]);
});

test.each([
  `source: '/x', destination: '/a', has: [{ type: 'host', value: 'example.com' }]`,
  `source: '/x', destination: 'https://example.com/a'`,
  `source: '/x', destination: '/a?from=x'`,
  `source: '/x', destination: '/posts/1'`,
  `source: '/x/:id', destination: '/a'`,
  `source: '/x/:id(\\\\d+)', destination: '/posts/:id'`,
])('a rule is reported, and adds no path: %s', (rule) => {
  const config = `export default { redirects: async () => [{ ${rule} }] };`;
  const { paths, findings } = withConfig(config, 'a', 'posts/[id]');
  expect(paths).toEqual({ A: ['/a'], PostsId: ['/posts/:id'] });
  expect(findings).toEqual([expect.stringMatching(/^next.config.mjs:1 not-imported: The redir/)]);
});

test.each([
  ['redirects', { A: [], B: ['/b', '/a'] }, 1],
  ['rewrites', { A: ['/a'], B: ['/b'] }, 0],
])('a page and one of the %s have the same path', (key, expected, warnings) => {
  const config = `export default { ${key}: async () => [{ source: '/a', destination: '/b' }] };`;
  const { paths, findings } = withConfig(config, 'a', 'b');
  expect([paths, findings.length]).toEqual([expected, warnings]);
});

test('a page that only redirects is one more path of its target', () => {
  const redirecting = (body: string) => `export default async function Page() { ${body} }`;
  const { paths, findings } = app({
    'app/inbox/page.tsx': NEXT_PAGE,
    'app/page.tsx': redirecting(`redirect('/inbox');`),
    'app/gate/page.tsx': redirecting(`if (await user()) redirect('/inbox'); return null;`),
    'app/loop/page.tsx': redirecting(`return permanentRedirect('/loop');`),
  });
  expect(paths).toEqual({ Gate: ['/gate'], Inbox: ['/inbox', '/'], Loop: ['/loop'] });
  expect(findings).toEqual([expect.stringMatching(/^app.loop.page.tsx:1 .* only redirects/)]);
});

test.each([
  ['(props: Props) {}', { q: 'string?', tags: ['string'] }],
  ['({ searchParams }: { searchParams?: { q: string } }) {}', { q: 'string?' }],
  [
    `(props: PageProps<'/'>) { const { q = '', ...rest } = await props.searchParams; }`,
    { q: 'string?' },
  ],
  ['({ searchParams: all }) { return use(all).q + url.searchParams.other; }', { q: 'string?' }],
  [
    `() { const all = useSearchParams(); all.size; all.toString(); all.get('q'); all.getAll('t'); }`,
    { q: 'string?', t: ['string'] },
  ],
  [
    '() { const router = useRouter(); const { q } = router.query; router.asPath; }',
    { q: 'string?' },
  ],
])('query params: %s', (rest, params) => {
  const { manifest, findings } = app({
    'types.ts': 'export type Props = { searchParams: Promise<{ q?: string; tags: string[] }> };',
    'app/page.tsx': `import type { Props } from '../types';
      export default async function Page${rest}`,
  });
  expect([manifest.routes.Home.params, findings]).toEqual([params, []]);
});

test("React Router's routes inside the app are reported, and can be named", () => {
  const files = {
    ...nextPages('app/[[...all]]/page'),
    'package.json': '{ "dependencies": { "next": "*", "react-router": "^7" } }',
    'app/old.tsx': `import { Route, Routes } from 'react-router';
      export const Old = () => <Routes><Route path="/old" element={<Old />} /></Routes>;`,
  };
  expect(app(files).findings).toEqual([expect.stringMatching(/^app.old.tsx:1 .* React Router/)]);
  expect(Object.values(app(files, 'app/old.tsx').paths)).toEqual([['/old']]);
});

test.each([
  ['redirects', '/news/:slug', ['/blog/about', '/blog/:id']],
  ['redirects', 'https://example.com/:slug', ['/blog/about', '/blog/:id']],
  ['rewrites', '/news/:slug', ['/blog/:id']],
])('the pages that one of the %s to %s hides are reported', (key, destination, hidden) => {
  const rule = `{ source: '/:section/:slug', destination: '${destination}' }`;
  const config = `export default { ${key}: async () => [${rule}] };`;
  const { findings } = withConfig(config, 'blog/about', 'blog/[id]', 'help');
  const named = findings.flatMap((it) => /links of the page at "(.*?)"/.exec(it)?.[1] ?? []);
  expect(named.toSorted()).toEqual(hidden.toSorted());
});

test('a rule that an earlier rule or a page hides adds no path', () => {
  const { paths } = withConfig(
    `export default {
       redirects: async () => [
         { source: '/old/:id', destination: '/posts/:id' },
         { source: '/old/first', destination: '/a' },
       ],
       rewrites: async () => ({ fallback: [{ source: '/posts/best', destination: '/a' }] }),
     };`,
    'a',
    'posts/[id]',
  );
  expect(paths).toEqual({ A: ['/a'], PostsId: ['/posts/:id', '/old/:id'] });
});

test('a config that spreads one from a package is reported', () => {
  const config = "import base from 'base'; export default { ...base, reactStrictMode: true };";
  expect(withConfig(config, 'a').findings).toEqual([expect.stringMatching(/:1 unreadable-code/)]);
});

test('a page that acts before it redirects stays a route', () => {
  const { paths } = app({
    'app/page.tsx': NEXT_PAGE,
    'app/bye/page.tsx': `export default async () => { const done = await signOut(); redirect('/'); };`,
  });
  expect(paths).toEqual({ Home: ['/'], Bye: ['/bye'] });
});

test("a named list of React Router's routes is read as that, and is unchecked otherwise", () => {
  const { paths, project } = app(
    {
      ...nextPages('app/page'),
      'package.json': '{ "dependencies": { "next": "*", "react-router": "^7" } }',
      'app/main.tsx': 'export const router = createBrowserRouter(load());',
      'app/list.tsx': `import type { RouteObject } from 'react-router';
        export const routes: RouteObject[] = [{ path: '/old', element: <Old /> }];`,
    },
    'app/list.tsx',
  );
  expect(Object.values(paths)).toEqual([['/old']]);
  expect(checked(project, '.', app(nextPages('app/page')).text).warnings).toEqual([
    expect.stringMatching(/^app.main.tsx:1 not-checked/),
  ]);
});
