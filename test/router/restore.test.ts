import { expect, test } from 'vitest';
import { loadRouterApp } from '../support/router/typescript-driver.ts';

// What only TypeScript's `restore` can meet. The shared scenarios have the rest.

const { createRouter, guardNames, Route, SheetDestination } = loadRouterApp('mail');
const guards = Object.fromEntries(guardNames.map((name) => [name, () => true]));
const names = (destinations) => [...destinations].map(({ name }) => name);

test('an earlier state comes back with what is not saved, but without its alert', () => {
  const router = createRouter({ guards });
  router.push(Route.payment());
  router.present(SheetDestination.camera());
  router.present(SheetDestination.sort());
  const earlier = router.state;
  router.open('/');

  router.restore(earlier);
  expect(names(router.state.stacks.mail)).toEqual(['payment']);
  expect(names(router.state.sheets.map(({ sheet }) => sheet))).toEqual(['camera']);

  router.restore(earlier, { keep: ({ name }) => name !== 'camera' });
  expect(router.state.sheets).toHaveLength(0);
});

test('a keep that throws changes nothing', () => {
  const router = createRouter({ guards });
  const saved = router.snapshot();
  router.push(Route.help());
  const { state } = router;
  const keep = () => {
    throw new Error('No database');
  };
  expect(() => router.restore(saved, { keep })).toThrow('No database');
  expect(router.state).toBe(state);
});
