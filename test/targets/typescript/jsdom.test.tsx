// @vitest-environment jsdom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { createRouter, SheetDestination } from '../../../fixtures/shop/src/navigation';
import { NavigationHost } from '../../../fixtures/shop/src/navigation/host';
import { RouterProvider } from '../../../fixtures/shop/src/navigation/react';
import { SheetHost } from '../../../fixtures/shop/src/navigation/sheet-host';
import { CategoryView } from '../../../fixtures/shop/src/screens/CategoryView';

// Apps test their views in jsdom, which has no layout, animations or dialogs.

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const newRouter = () => createRouter({ guards: { signedIn: () => true } });

async function render(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  await act(async () => root.render(element));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  return container;
}

const click = (text: string) =>
  act(async () =>
    [...document.querySelectorAll('a, button')]
      .find((it) => it.textContent.startsWith(text))
      .click(),
  );

test('RouterProvider draws only its children, and their links reach the router', async () => {
  const router = newRouter();
  const container = await render(
    <RouterProvider router={router}>
      <CategoryView slug="shirts" sort="newest" />
    </RouterProvider>,
  );
  expect([...container.children].map(({ className }) => className)).toEqual(['page']);
  await click('Clay tee');
  expect(router.state.stacks.browse.map(({ name }) => name)).toEqual(['product']);
  expect(location.pathname).toBe('/');
});

test.each([SheetHost, NavigationHost])('%o gives a result, and closes on Escape', async (Host) => {
  history.replaceState(null, '', '/#top');
  const router = newRouter();
  await render(<Host router={router} />);
  const results = [];
  const present = () =>
    act(
      async () => void router.present(SheetDestination.sizePicker()).then((it) => results.push(it)),
    );
  await present();
  expect(document.querySelector('dialog').open).toBe(true);
  await click('L');
  await present();
  await act(async () => dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })));
  expect(results).toEqual(['L', undefined]);
  expect(document.querySelector('dialog')).toBe(null);
});
