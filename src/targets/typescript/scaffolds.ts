import { dirname } from 'node:path';
import type { Destination } from '../../model/app.ts';
import { actionFinder } from '../scaffold-actions.ts';
import type { Scaffold } from '../target.ts';
import { missingViewFiles } from './missing-views.ts';
import { type ModuleWriter, writeModule } from './module-writer.ts';
import { outputSymbols } from './output-symbols.ts';
import { type Controls, jsxText, nativeControls, webControls } from './scaffold-controls.ts';
import type { Context } from './settings.ts';
import { type ExportedSymbol, reactNative } from './symbols.ts';
import { stringLiteral } from './syntax.ts';

/** What a view is made of. */
interface Parts {
  readonly box: ExportedSymbol | string;
  readonly text: ExportedSymbol | string;
  readonly paramsType: ExportedSymbol;
  readonly controls: Controls;
}

const WEB_ELEMENTS = { box: 'section', text: 'p' };
const NATIVE_ELEMENTS = { box: reactNative.View, text: reactNative.Text };

/** A first file for each missing view. Views that the manifest puts in one module share it. */
export function scaffolds(context: Context): Scaffold[] {
  const { app, target } = context;
  const isNative = target.ui === 'react-navigation';
  const elements = isNative ? NATIVE_ELEMENTS : WEB_ELEMENTS;
  const actionsOf = actionFinder(app);
  return missingViewFiles(context).map(({ path, views }) => {
    const symbols = outputSymbols(dirname(path), target);
    const { text } = writeModule(target, (file) =>
      [...views].map(([name, destinations]) => {
        // Without the router, only the app knows how it navigates.
        const actions = target.router ? actionsOf(destinations) : [];
        const controls = isNative
          ? nativeControls(file, symbols, actions)
          : webControls(file, symbols, actions);
        const parts = { ...elements, paramsType: symbols.Params, controls };
        return component(file, parts, name, destinations);
      }),
    );
    return { path, content: text, destinations: [...views.values()].flat() };
  });
}

function component(
  file: ModuleWriter,
  { box, text, paramsType, controls }: Parts,
  exportName: string,
  destinations: readonly Destination[],
): string {
  const [first] = destinations;
  const head =
    exportName === 'default'
      ? `export default function ${first?.defaultView.value}`
      : `export function ${exportName}`;
  const takesParams = destinations.some(({ params }) => params.length > 0);
  const names = destinations.map(({ name }) => stringLiteral(name.id)).join(' | ');
  const parameter = takesParams ? file.code`params: ${paramsType}<${names}>` : '';
  const children = [file.code`<${text}>${jsxText(first?.label ?? '')}</${text}>`];
  if (takesParams) {
    children.push(file.code`<${text}>{JSON.stringify(params)}</${text}>`);
  }
  children.push(...controls.elements);
  const hooks = controls.hooks.map((hook) => `\n  ${hook}`).join('');
  return file.code`${head}(${parameter}) {${hooks}
  return (
    <${box}>
      ${children.join('\n      ')}
    </${box}>
  );
}`;
}
