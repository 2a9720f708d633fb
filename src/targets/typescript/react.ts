import type { ModuleWriter } from './module-writer.ts';
import { appRouter, exportsOf, hostOptions, links, react } from './symbols.ts';
import type { Paragraph } from './syntax.ts';

const { ScreenOf, useHostRouter, useScreenOf, useStateOf } = exportsOf('./runtime/dom/context.ts', {
  types: ['ScreenOf'],
  values: ['useHostRouter', 'useScreenOf', 'useStateOf'],
});
const holds = exportsOf('./runtime/dom/holds.ts', {
  types: ['DismissAttempt', 'LeaveAttempt'],
  values: ['useLeaveHold', 'useSheetHold'],
});
const { Provider } = exportsOf('./runtime/dom/provider.tsx', { values: ['Provider'] });
const { LinkPropsOf, AnyLink } = exportsOf('./runtime/dom/link.tsx', {
  types: ['LinkPropsOf'],
  values: ['AnyLink'],
});

/** `react.tsx`: what views use. It imports no view, so there is no cycle. */
export function reactModule(file: ModuleWriter): Paragraph[] {
  file.markAsClient();
  return [
    file.reexport(Object.values(holds)),
    file.code`export type LinkProps = ${LinkPropsOf}<${links.LinkedDestination}>;
export type RouterProviderProps = ${hostOptions.ProviderPropsOf}<${appRouter.App}>;
export type Screen = ${ScreenOf}<${appRouter.App}>;`,
    file.code`/** A real anchor. A plain click goes through the router, and a modified one is the browser's. */
export const Link: (props: LinkProps) => ${react.ReactElement} = ${AnyLink};`,
    file.code`/** The router of the host above. The component does not render again when its state changes. */
export function useRouter(): ${appRouter.Router} {
  return ${useHostRouter}<${appRouter.App}>();
}`,
    file.code`/** The router's state. The component renders again when it changes. */
export function useRouterState(): ${appRouter.RouterState} {
  return ${useStateOf}(useRouter());
}`,
    file.code`/** The screen or sheet that this view is in, and whether it is the one in front. */
export function useScreen(): Screen {
  return ${useScreenOf}<${appRouter.App}>();
}`,
    file.code`/** Gives its children the router and draws nothing, for a view in a test or in Storybook. */
export function RouterProvider(props: RouterProviderProps): ${react.ReactElement} {
  return <${Provider}<${appRouter.App}> {...props} spec={${appRouter.routerSpec}} />;
}`,
  ];
}
