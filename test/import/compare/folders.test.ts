import { describe, expect, test } from 'vitest';
import { checked } from '../../support/check-routes.ts';
import { Project } from '../../support/project.ts';

const PAGE = 'export default function Page() { return null; }';
const MANIFEST = `targets: { typescript: { output: navigation, ui: none } }
routes:
  home: /
  post: { path: /posts/:id, params: { page: int = 1 } }
  docs: /docs/*rest
`;

describe.each([
  ['next', 'page.tsx', "const key = useSearchParams().get('q');", 0],
  ['expo-router', 'index.tsx', 'const { q } = useLocalSearchParams();', 1],
])('%s', (name, file, readsKey, errorsForSheet) => {
  const errorsOf = (pages: Record<string, string>, manifest = MANIFEST) => {
    const files = Object.entries(pages).map(([folder, code]) => [`app/${folder}/${file}`, code]);
    const project = new Project({
      'package.json': JSON.stringify({ dependencies: { [name]: '*' } }),
      ...Object.fromEntries(files),
    });
    return checked(project, 'app', manifest).errors;
  };
  const others = { '.': PAGE, 'docs/[...rest]': PAGE };
  const pages = { ...others, 'posts/[id]': PAGE };

  test('the folders agree with a manifest that has more keys', () => {
    expect(errorsOf(pages)).toEqual([]);
  });

  test('a new file, a removed one and a renamed one are each one finding', () => {
    expect(errorsOf({ ...pages, about: PAGE })).toEqual([
      `app/about/${file}:1 path-mismatch: The router has the path "/about", and the manifest does not.`,
    ]);
    expect(errorsOf(others)).toEqual([expect.stringMatching(/^navgen.yaml:4 path-mismatch/)]);
    expect(errorsOf({ ...others, 'posts/[slug]': PAGE })).toEqual([
      expect.stringMatching(/param-mismatch: .*"slug".*"id"/),
    ]);
    expect(errorsOf(pages, MANIFEST.replace('*rest', '*parts'))).toHaveLength(1);
  });

  test('a key that a page reads must be in the manifest', () => {
    const reading = { ...pages, 'posts/[id]': PAGE.replace('return', `${readsKey} return`) };
    expect(errorsOf(reading)).toEqual([expect.stringMatching(/param-mismatch: .* param "q"/)]);
    expect(errorsOf(reading, MANIFEST.replace('page:', 'q: string?, page:'))).toEqual([]);
  });

  test("a sheet's path needs a file only where the router shows sheets", () => {
    expect(errorsOf(pages, `${MANIFEST}sheets: { bag: /bag }`)).toHaveLength(errorsForSheet);
  });
});
