import { build as bundle } from 'esbuild';
import { build, preview } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  button,
  eventually,
  expectShown,
  link,
  serve,
  settled,
  visit,
} from '../support/browser/browser.ts';
import { readFixture } from '../support/fixtures.ts';
import { Project } from '../support/project.ts';
import { REACT_NATIVE_WEB } from '../support/react-native-web.ts';
import { swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';
import { typeErrors } from '../support/typescript.ts';
import { VITE_APP, withPlugin } from '../support/vite.ts';

/** Runs the commands, and pastes each guide where it says. It gives the paths. */
async function follow(project: Project, { cwd = '.', args = [] } = {}) {
  await project.navgen(['generate', ...args], { cwd, reject: true });
  const { stdout } = await project.navgen(['scaffold', ...args], { cwd, reject: true });
  const guides = stdout
    .split(/\n\n(?=To show the app)/)
    .slice(1)
    .map((guide) =>
      /^To show the app(?:'s sheets)?, (?:make this your|save this as) (\S+)[,:].*?\n\n(.*)/s.exec(
        guide,
      ),
    );
  for (const [, path, code] of guides) project.write({ [`${cwd}/${path}`]: code });
  return guides.map(([, path]) => path);
}

const ALL_TYPES =
  'a: string, b: int, c: double, d: bool, e: date, f: uuid, g: url, h: Mode, i: [int], j: int = 2';

/** What a guide or a scaffold has to get right, beside the starter. */
const APPS = {
  keywords: readFixture('keywords/navgen.yaml').replace(/^targets:\n( .*\n)+/m, ''),
  rootless: 'routes: { item: { params: { id: int } } }',
  sheetOnly: 'sheets: { only: /only }',
  alert:
    'routes: { home: / }\nsheets: { ask: { style: alert, buttons: { ok: OK } }, pick: { result: int } }',
  samples: `
types: { Mode: [none, some], Task: [a], Button: [a], Environment: [a], State: [a] }
guards: { signedIn: { otherwise: tags } }
routes:
  home: { path: /, params: { router: int?, print: int? } }
  every: { params: { ${ALL_TYPES} }, parent: home, title: "100% \\"<b>\\" {x}" }
  files: { path: /files/*rest, requires: signedIn }
sheets:
  mode: { params: { ${ALL_TYPES} }, result: Mode }
  tags: { result: [date] }`,
};

describe.each([
  ['ui: react, importExtension: .js', { module: 'nodenext', moduleResolution: 'nodenext' }],
  ['router: false, lazy: true, importExtension: .ts', { allowImportingTsExtensions: true }],
  ['ui: react-navigation', { lib: ['es2020'] }],
  ['ui: react-navigation, router: false, lazy: true', { lib: ['es2020'] }],
])('with %s', (keys, options) => {
  test('the pasted lines and the scaffolds compile', async () => {
    const target = `targets: { typescript: { output: lib/deep/nav, views: pages, ${keys} } }\n`;
    // Each ready navigator declares the global param list, so they cannot share a compiler.
    const isAlone = keys === 'ui: react-navigation';
    let project = new Project();
    for (const [name, app] of Object.entries(APPS)) {
      if (isAlone) project = new Project();
      project.write({
        [`${name}/navgen.yaml`]: target + app,
        [`${name}/package.json`]: '{ "type": "module" }',
      });
      expect(await follow(project, { cwd: name })).toHaveLength(1);
      if (isAlone) expect(await typeErrors(project, options)).toBe('');
    }
    expect(await typeErrors(project, options)).toBe('');
  });
});

describeWith('swiftc', 'in Swift, the pasted lines and the scaffolds compile', () => {
  test('for the starter', async () => {
    const project = new Project({
      'Shop.xcodeproj/project.pbxproj': '',
      'Shop/ShopApp.swift': `import SwiftUI
        struct ShopApp: App { var body: some Scene { WindowGroup { AppNavigation() } } }`,
    });
    await project.navgen(['init']);
    expect(await follow(project)).toEqual(['Shop/Screens/AppNavigation.swift']);
    expect(project.read('Shop/Screens/HomeView.swift')).toContain(
      'Button("Item") { router.push(.item(id: 1)) }\n      Button("Settings") { router.present(.settings) }',
    );
    expect(await swiftErrors(project)).toBe('');
  });

  test.each([
    ['samples', ''],
    ['keywords', 'access: public'],
    ['rootless', 'typePrefix: Shop'],
    ['samples', 'router: false, typePrefix: Shop'],
    ['sheetOnly', 'router: false'],
    ['alert', ''],
  ])('for %s with "%s"', async (name, keys) => {
    const manifest = `targets: { swift: { output: Navigation, ${keys} } }\n${APPS[name]}`;
    const project = new Project({ 'navgen.yaml': manifest });
    expect(await follow(project)).toHaveLength(1);
    expect(await swiftErrors(project)).toBe('');
  });

  test.each(['Routes', 'Router'])('with the routes in a module called %s', async (module) => {
    const project = new Project({
      'navgen.yaml': `targets: { swift: { output: ${module}, module: ${module}, uiOutput: App/Navigation } }${APPS.samples}`,
    });
    expect(await follow(project)).toEqual(['App/Screens/AppNavigation.swift']);
    for (const name of [module, 'App']) {
      const flags = ['-I', project.root, '-emit-module-path', project.path(`${name}.swiftmodule`)];
      expect(await swiftErrors(project, { folder: name, module: name, flags })).toBe('');
    }
  });
});

describeWith('chromium', 'the starter has something to click', () => {
  test("in React, after Vite's build", async () => {
    const project = new Project(VITE_APP).withPackages();
    await project.navgen(['init']);
    const pick = '  pick: { result: int }\n';
    project.write({ 'navgen.yaml': project.read('navgen.yaml') + pick });
    expect(await follow(project)).toEqual(['src/App.tsx']);
    const { config } = withPlugin(project.root);
    await build(config);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());

    const page = await visit(server.resolvedUrls.local[0]);
    await link(page, 'Item').click();
    await expectShown(page, '/items/1', 'Item');
    await settled(page);
    await link(page, 'Home').click();
    await expectShown(page, '/', 'Home');
    await settled(page);
    await button(page, 'Settings').click();
    await expectShown(page, '/settings', 'Home', 'Settings');
    await page.keyboard.press('Escape');
    await expectShown(page, '/', 'Home');
    await settled(page);

    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await button(page, 'Pick').click();
    await button(page, 'Done').click();
    expect((await logged).text()).toBe('1');
    await expectShown(page, '/', 'Home');
  });

  async function nativeStarter(keys = '') {
    const project = new Project({
      'package.json': '{ "dependencies": { "expo": "*" } }',
      'App.tsx': 'export default function App() {}',
      'main.jsx': `import { createRoot } from 'react-dom/client';
        import ${keys ? "{ AppNavigation as App } from './AppNavigation'" : "App from './App'"};
        createRoot(document.querySelector('div')).render(<App />);`,
    }).withPackages();
    await project.navgen(['init']);
    project.write({
      'navgen.yaml': project.read('navgen.yaml').replace(/^ +ui: .*\n/m, `$&${keys}`),
    });
    await follow(project);
    const entryPoints = [project.path('main.jsx')];
    const { outputFiles } = await bundle({ ...REACT_NATIVE_WEB, entryPoints, write: false });
    const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <div style="display: flex; height: 90vh"></div><script src="/main.js"></script>`;
    return serve(({ url }, response) =>
      response.end(url === '/main.js' ? outputFiles[0].text : html),
    );
  }

  test('in React Navigation', async () => {
    const page = await visit(await nativeStarter());
    const steps = { Item: '/items/1', Home: '/', Settings: '/settings', Done: '/' };
    for (const [name, path] of Object.entries(steps)) {
      await page.getByRole('button', { name, exact: true }).click();
      await eventually(() => new URL(page.url()).pathname).toBe(path);
    }
    expect(await page.getByRole('button', { name: 'Item', includeHidden: true }).count()).toBe(1);
  });

  test("and shows its first screen in a navigator of the app's own", async () => {
    const page = await visit(await nativeStarter('    router: false\n'));
    await page.getByText('Home', { exact: true }).waitFor();
  });
});

describe('the guide', () => {
  const manifest = (routes: string, keys = '') =>
    `targets: { typescript: { output: src/nav, ${keys} } }\nroutes: { ${routes} }`;

  test('is left out for a running app, unless it is asked for', async () => {
    const project = new Project({ 'navgen.yaml': manifest('home: /') });
    await follow(project);
    project.write({ 'navgen.yaml': manifest('home: /, help: /help') });
    expect(await follow(project)).toEqual([]);
    expect(project.exists('src/screens/HelpView.tsx')).toBe(true);
    expect((await project.navgen(['scaffold', '--guide'])).stdout).toMatch(
      /^No view is missing\.\n\nTo show the app.*export function App\(/s,
    );
  });

  test('puts a SheetHost around the pages of an app that has only sheets', async () => {
    const text = 'targets: { typescript: { output: src/nav } }\nsheets: { share: }';
    const project = new Project({ ...VITE_APP, 'navgen.yaml': text });
    expect(await follow(project)).toEqual(['src/AppSheets.tsx']);
    expect(project.read('src/AppSheets.tsx')).toContain('<SheetHost router={router}>{children}');
  });

  test('stays out of the JSON, and asks for the code that is not generated yet', async () => {
    const project = new Project({ 'navgen.yaml': manifest('home: /') });
    expect(await project.navgen(['scaffold', '--reporter', 'json'])).toMatchObject({
      exitCode: 0,
      stdout: '[]',
      stderr: expect.stringMatching(/Run "navgen generate".*To show the app/s),
    });
  });

  test.each([
    ['holds a view', manifest('home: { path: /, view: ./src/App#default }, a: /a, b: /b')],
    ["has the app's own router", manifest('home: /', 'router: false')],
  ])('does not replace an App.tsx that %s', async (_, text) => {
    const project = new Project({ ...VITE_APP, 'navgen.yaml': text });
    expect(await follow(project)).toEqual(['src/AppNavigation.tsx']);
  });
});
