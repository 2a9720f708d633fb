import { describe, expect, test } from 'vitest';
import { releasedShop } from '../support/released-shop.ts';
import { swiftErrors } from '../support/swift.ts';
import { topLevelNames } from '../support/swift-names.ts';
import { describeWith } from '../support/toolchain.ts';
import { typeErrors } from '../support/typescript.ts';

const RELEASED_SWIFT_NAMES = `
  AppTab Destination Navgen NavgenTable NavigationHost PresentedSheet Route RouteName Router
  RouterGuards RouterState SheetDestination SheetName Size Sort
`
  .trim()
  .split(/\s+/);

describe("the first release's shop, generated afresh", async () => {
  const { project, printed } = await releasedShop();

  test('gets no warning, and lacks no view', () => {
    expect(printed).not.toMatch(/warning|missing/);
  });

  test('compiles as TypeScript', async () => {
    expect(await typeErrors(project, { lib: ['es2023', 'dom', 'dom.iterable'] })).toBe('');
  });

  test('gains no top-level Swift name', () => {
    const folder = 'ios/Shop/Navigation';
    const files = project.list(folder).map((name) => [name, project.read(`${folder}/${name}`)]);
    expect(topLevelNames(Object.fromEntries(files))).toEqual(RELEASED_SWIFT_NAMES);
  });

  describeWith('swiftc', 'as Swift', () => {
    test.each(['iOS', 'macOS'])('compiles for %s', async (platform) => {
      expect(await swiftErrors(project, { folder: 'ios/Shop', platform })).toBe('');
    });
  });
});
