import { expect, test } from 'vitest';
import { imported } from '../support/import.ts';
import { Project } from '../support/project.ts';

const needing = (dependencies: object) => JSON.stringify({ dependencies }, undefined, 2);
const findingsIn = (files: Record<string, string>, path = '.') =>
  imported(new Project(files), path).findings;

test.each([
  [{ '@tanstack/react-router': '^1' }, 'TanStack Router'],
  [{ '@reach/router': '^1' }, 'Reach Router'],
  [{ 'react-native-navigation': '^7' }, "Wix's react-native-navigation"],
  [{ 'react-native-router-flux': '^4', 'react-navigation': '^4' }, 'react-native-router-flux'],
  [{ 'react-navigation': '^4' }, 'React Navigation 4 or older'],
  [{ 'react-router': '~3.2.0' }, 'React Router 3 or older'],
  [{ nuxt: '^3', 'vue-router': '^4' }, 'Nuxt'],
  [{ '@angular/router': '^20' }, "Angular's router"],
  [{ '@sveltejs/kit': '^2' }, 'SvelteKit'],
])('a project with %j is named at its dependency', (dependencies, name) => {
  expect(findingsIn({ 'package.json': needing(dependencies) })).toEqual([
    `package.json:3 nothing-to-import: This project uses ${name}, whose routes navgen cannot read.`,
  ]);
});

test.each(['.', 'app.tsx'])("wouter's routes are not taken for React Router's, from %s", (path) => {
  const files = {
    'package.json': needing({ wouter: '^3' }),
    'app.tsx': `import { Route, Switch } from 'wouter';
      export const App = () => <Switch><Route path="/a/:id" component={App} /></Switch>;`,
  };
  expect(findingsIn(files, path)).toEqual([expect.stringMatching(/nothing-to-import: .* wouter/)]);
});

test("a file's own import names its router", () => {
  const files = { 'main.ts': `// Routes\nimport { createRouter } from 'vue-router/auto';` };
  expect(findingsIn(files, 'main.ts')).toEqual([expect.stringMatching(/^main.ts:2 .* Vue Router/)]);
});

test('a Swift project is named', () => {
  expect(findingsIn({ 'Package.swift': '' })).toEqual([expect.stringContaining('uses Swift')]);
});

test('with no router that it cannot read, it says what it looked for', () => {
  expect(findingsIn({ 'package.json': needing({ 'react-router': '^7' }) })).toEqual([
    expect.stringMatching(/no routes in this folder. It looked for .* Expo Router and Next.js/),
  ]);
});

test("a monorepo's root lists the packages that have a router", () => {
  const [finding] = findingsIn({
    'package.json': needing({ turbo: '^2' }),
    'apps/admin/package.json': needing({ 'vue-router': '^4' }),
    'apps/web/package.json': needing({ next: '^16' }),
    'apps/web/app/page.tsx': '',
    'packages/ui/package.json': needing({ next: '^16' }),
  });
  expect(finding).toMatch(
    /router: apps\/admin \(Vue Router, which navgen cannot read\), apps\/web \(Next.js\)\.$/,
  );
});
