export const NEXT_PAGE = 'export default function Page() { return null; }';

export const nextPages = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.tsx`, NEXT_PAGE]));

const under = (folder: string, ...names: string[]) =>
  nextPages(...names.map((name) => `src/${folder}/${name}`));

/** An app with each kind of file and folder. Next.js can build it. */
export const NEXT_APP = {
  ...under('app', 'page', '(shop)/cart/page', '(shop)/cart/total', 'not-found'),
  ...under('app', '_parts/page', '%5Fhidden/page', 'docs/[[...slug]]/page', 'files/[...path]/page'),
  ...under('app', 'photo/[id]/page', '@modal/(.)photo/[id]/page', '@modal/default'),
  ...under('app/team', 'page', 'default', '@stats/page', '@stats/visits/page', '@stats/default'),
  ...under('pages', 'blog/index', 'blog/[slug]', '_drafts', '_app', '500', 'api/ping'),
  'src/app/feed/route.ts': `export const GET = () => new Response('');`,
  'src/app/team/layout.tsx': 'export default (props: LayoutProps<"/team">) => props.stats;',
  'src/app/layout.tsx': `export default (props: LayoutProps<'/'>) => (
    <html lang="en"><body>{props.children}{props.modal}</body></html>
  );`,
};
