import { expect, test } from 'vitest';
import { filesOf, PLAIN_TARGET } from '../support/manifests.ts';
import { Project } from '../support/project.ts';
import { ROUTER_APPS, routerManifest } from '../support/router/script.ts';
import { COMPILERS, typeErrors } from '../support/typescript.ts';

const USES = `
import { createRouter, Route, type Router, SheetDestination } from './tabs/out/ts';
import * as mail from './mail/out/ts';
import * as rootless from './rootless/out/ts';
import * as sheetsOnly from './sheets/out';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Actual>(_value: Actual, _same: Same<Actual, Expected>) => {};

const passing = { signedIn: () => true, adult: () => true, staff: () => true, paid: () => true };
const router: Router = createRouter({
  guards: { ...passing, adult: ({ name }) => (is<'wine' | 'cellar'>()(name, true), true) },
});
// @ts-expect-error
createRouter();
// @ts-expect-error
createRouter({ guards: { signedIn: () => true } });
// @ts-expect-error
createRouter({ guards: { ...passing, paid: async () => true } });

is<'browse' | 'find' | 'mine'>()(router.state.tab, true);
is<string | undefined>()(router.state.roots.find.params.q, true);
// @ts-expect-error
router.state.stacks.browse.push(Route.about());

router.push(Route.about(), { animated: false });
// @ts-expect-error
router.push(SheetDestination.share());
// @ts-expect-error
router.present(Route.about());
// @ts-expect-error
router.select('nowhere');
// @ts-expect-error
router.popTo('share');

is<Promise<'red' | 'green' | undefined>>()(router.present(SheetDestination.picker()), true);
is<Promise<undefined>>()(router.present(SheetDestination.share()), true);
router.finish('picker', 'red');
router.finish('share');
// @ts-expect-error
router.finish('picker', 'blue');
// @ts-expect-error
router.finish('picker');
// @ts-expect-error
router.finish('share', true);
// @ts-expect-error
router.finish('about');

declare const mailRouter: mail.Router;
const answer = mailRouter.present(mail.SheetDestination.confirmDelete({ name: 'a' }));
is<Promise<'delete' | 'keepIt' | undefined>>()(answer, true);
is<Promise<mail.ConfirmDeleteButton | undefined>>()(answer, true);
mailRouter.finish('confirmDelete', 'keepIt');
// @ts-expect-error
mailRouter.finish('confirmDelete', 'ok');
mailRouter.showDetail(mail.Route.thread({ id: 1 }), { animated: false });
// @ts-expect-error
mailRouter.showDetail(mail.SheetDestination.compose());
mailRouter.restore('', { keep: (it) => it.name !== 'thread' || it.params.id > 0, animated: false });
// @ts-expect-error
mailRouter.restore('', { keep: async () => true });

is<undefined>()(rootless.createRouter().state.roots.main, true);
is<Promise<readonly number[] | undefined>>()(
  sheetsOnly.createRouter().present(sheetsOnly.SheetDestination.pick()),
  true,
);
// @ts-expect-error
sheetsOnly.createRouter().push(Route.about());
`;

const inFolder = (folder: string, manifest: string) =>
  Object.entries(filesOf(manifest)).map(([path, text]) => [`${folder}/${path}`, text]);

const project = new Project({
  ...Object.fromEntries([
    ...ROUTER_APPS.flatMap((app) => inFolder(app, routerManifest(app))),
    ...inFolder('sheets', `${PLAIN_TARGET}sheets:\n  pick: { result: [int] }\n`),
  ]),
  'uses.ts': USES,
});

test.each(COMPILERS)(
  'calls, guards and results are typed under %s, on ES2020 alone',
  async (compiler) => {
    expect(await typeErrors(project, { compiler, lib: ['es2020'] })).toBe('');
  },
);
