import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { filesOf } from '../support/manifests.ts';
import { blocks } from '../support/manual.ts';
import { Project, scaffolded } from '../support/project.ts';
import { swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';
import { loadBare, typeErrors } from '../support/typescript.ts';

const [manifest] = blocks('../README.md', 'yaml');
const [linksAndSwitches, sheetsOnly, wholeRouter] = blocks('../README.md', 'tsx');
const [swiftSwitches, swiftRouter] = blocks('../README.md', 'swift');

const parsed = parse(manifest);
for (const name of Object.keys(parsed.targets)) parsed.targets[name].router = false;
const withoutRouter = stringify(parsed);

test('the TypeScript samples without a router compile', async () => {
  const project = new Project({
    'src/readme.tsx': `import { formatLink, parseLink, Route } from './navigation';
      import { RouteView } from './navigation/destinations';
      ${linksAndSwitches} export { page };`,
    'src/manual.tsx': blocks('typescript.md', 'tsx')[0],
  });
  expect(await typeErrors(await scaffolded(withoutRouter, project))).toBe('');
});

test('its links are what its comments say', () => {
  const shown = [...linksAndSwitches.matchAll(/(\w+Link\(.*\)); \/\/ (.*)/g)];
  const sample = `import { formatLink, parseLink, Route } from './navigation';
    export const pairs = [${shown.map(([, call, result]) => `[${call}, ${result}]`)}];`;
  const { pairs } = loadBare({ ...filesOf(manifest), 'src/sample.ts': sample }, 'src/sample.ts');
  expect(pairs).toHaveLength(2);
  for (const [actual, expected] of pairs) expect(actual).toEqual(expected);
});

test('the TypeScript samples with a router compile', async () => {
  const project = new Project({
    'src/sheets.tsx': `import type { ReactNode } from 'react';
      import { createRouter, SheetDestination } from './navigation';
      import { SheetHost } from './navigation/sheet-host';
      export async function sample(pages: ReactNode): Promise<[ReactNode, string | undefined]> {
        ${sheetsOnly} return [app, size];
      }`,
    'src/router.tsx': `import { createRouter } from './navigation';
      import { NavigationHost } from './navigation/host';
      ${wholeRouter} export { app };`,
  });
  expect(await typeErrors(await scaffolded(manifest, project))).toBe('');
});

describeWith('swiftc', 'the Swift sample', () => {
  test('without a router compiles', async () => {
    const sample = `import SwiftUI
      struct Root: View {
        @State var path: [Route] = []
        @State var sheet: SheetDestination?
        var body: some View { ${swiftSwitches} }
      }`;
    const project = await scaffolded(withoutRouter, new Project({ 'Root.swift': sample }));
    expect(await swiftErrors(project)).toBe('');
  });

  test('with a router compiles', async () => {
    const [host, awaited] = swiftRouter.split('\n');
    const sample = `import SwiftUI
      struct Root: View {
        @State var router = Router()
        var body: some View { ${host}\n }
        func choose() async -> String? { ${awaited}\n return size }
      }`;
    const project = await scaffolded(manifest, new Project({ 'Root.swift': sample }));
    expect(await swiftErrors(project)).toBe('');
  });
});
