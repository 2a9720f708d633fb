import { dirname, join } from 'node:path';
import { displayPath } from '../../source/file-error.ts';
import type { StartGuide } from '../target.ts';
import { writeModule } from './module-writer.ts';
import { outputSymbols } from './output-symbols.ts';
import { sampleGuards } from './samples.ts';
import type { Context } from './settings.ts';
import { react } from './symbols.ts';

/** For a manifest of sheets alone, whose pages belong to another router. */
export function sheetsGuide({ app, target }: Context): StartGuide {
  const path = join(dirname(target.output), 'AppSheets.tsx');
  const { createRouter, SheetHost } = outputSymbols(dirname(path), target);
  const options = app.guards.length > 0 ? '{ guards }' : '';
  const { text } = writeModule(target, (file) => {
    file.markAsClient();
    return [
      sampleGuards(app),
      file.code`export function AppSheets({ children }: { children: ${react.ReactNode} }) {
  const [router] = ${react.useState}(() => ${createRouter}(${options}));
  return <${SheetHost} router={router}>{children}</${SheetHost}>;
}`,
    ];
  });
  return {
    instruction: `To show the app's sheets, save this as ${displayPath(path)}, and put <AppSheets> around your pages:`,
    code: text,
  };
}
