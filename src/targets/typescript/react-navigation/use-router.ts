import type { ModuleWriter } from '../module-writer.ts';
import { exportsOf, routes } from '../symbols.ts';
import type { Paragraph } from '../syntax.ts';

const { RouterOf } = exportsOf('./runtime/navigator/router-api.ts', { types: ['RouterOf'] });
const { useNavigatorRouter } = exportsOf('./runtime/navigator/use-router.ts', {
  values: ['useNavigatorRouter'],
});

/** `use-router.ts`: what views use. It imports no view, so there is no cycle. */
export function useRouterModule(file: ModuleWriter): Paragraph[] {
  return [
    file.code`interface App {
  readonly route: ${routes.Route};
  readonly sheet: ${routes.SheetDestination};
  readonly results: ${routes.SheetResults};
}`,
    file.code`export type Router = ${RouterOf}<App>;`,
    file.code`/** The calls that React Navigation lacks, such as an awaited \`present\`. It never changes. */
export function useRouter(): Router {
  return ${useNavigatorRouter}<App>();
}`,
  ];
}
