import type { Sheet } from '../../model/app.ts';
import { type Action, labelOf } from '../scaffold-actions.ts';
import type { ModuleWriter } from './module-writer.ts';
import { type OutputSymbols, sampleDestination } from './output-symbols.ts';
import { sampleParams, sampleValue } from './samples.ts';
import { exportsOf } from './symbols.ts';
import { stringLiteral } from './syntax.ts';

/** What there is to click in a new view. */
export interface Controls {
  /** The statements that the elements need. */
  readonly hooks: readonly string[];
  /** Lines of JSX. */
  readonly elements: readonly string[];
}

const { Button } = exportsOf('react-native', { values: ['Button'] });
const { useNavigation } = exportsOf('@react-navigation/native', { values: ['useNavigation'] });

const PLAIN_TEXT = /^[\p{L}\d ,.?!-]*$/u;

export function jsxText(text: string): string {
  return PLAIN_TEXT.test(text) ? text : `{${stringLiteral(text)}}`;
}

export function webControls(
  file: ModuleWriter,
  symbols: OutputSymbols,
  actions: readonly Action[],
): Controls {
  let usesRouter = false;
  const button = (label: string, handler: string): string[] => {
    usesRouter = true;
    return [`<button type="button" onClick={${handler}}>`, `  ${jsxText(label)}`, '</button>'];
  };
  const control = (action: Action): string[] => {
    if ('route' in action) {
      const { label, paths } = action.route;
      const route = sampleDestination(file, symbols, action.route);
      const call = action.kind === 'push' ? 'push' : 'open';
      if (paths.length === 0) return button(label, `() => router.${call}(${route})`);
      return [file.code`<${symbols.Link} to={${route}}>${jsxText(label)}</${symbols.Link}>`];
    }
    const { sheet } = action;
    if (action.kind === 'close') {
      // The host has a close button of its own.
      if (sheet.dismissible && !sheet.result) return [];
      return button('Done', `() => ${closingCall(sheet)}`);
    }
    return button(labelOf(action), `() => ${presentingCall(file, symbols, sheet)}`);
  };
  const elements = actions
    .map(control)
    .filter((lines) => lines.length > 0)
    .flatMap((lines) => ['<p>', ...lines.map((line) => `  ${line}`), '</p>']);
  const hooks = usesRouter ? [file.code`const router = ${symbols.useRouter}();`] : [];
  return { hooks, elements };
}

function presentingCall(file: ModuleWriter, symbols: OutputSymbols, sheet: Sheet): string {
  const call = `router.present(${sampleDestination(file, symbols, sheet)})`;
  return sheet.result ? `${call}.then(console.log)` : call;
}

function closingCall({ name, result }: Sheet): string {
  const value = result && sampleValue(result.type);
  if (!result || value === undefined) return 'router.dismiss()';
  return `router.finish(${stringLiteral(name.id)}, ${result.isList ? `[${value}]` : value})`;
}

export function nativeControls(
  file: ModuleWriter,
  symbols: OutputSymbols,
  actions: readonly Action[],
): Controls {
  const hooks = new Set<string>();
  const handler = (action: Action): string => {
    // Only navgen's own calls carry a result.
    if ('sheet' in action && action.sheet.result) {
      hooks.add(file.code`const router = ${symbols.useNativeRouter}();`);
      return action.kind === 'close'
        ? closingCall(action.sheet)
        : presentingCall(file, symbols, action.sheet);
    }
    hooks.add(file.code`const navigation = ${useNavigation}();`);
    return `navigation.${nativeCall(action)}`;
  };
  const elements = actions.map((action) => {
    const label = action.kind === 'close' ? 'Done' : labelOf(action);
    const title = PLAIN_TEXT.test(label) ? `"${label}"` : `{${stringLiteral(label)}}`;
    return file.code`<${Button} title=${title} onPress={() => ${handler(action)}} />`;
  });
  return { hooks: [...hooks], elements };
}

function nativeCall(action: Action): string {
  if (action.kind === 'close') return 'goBack()';
  const destination = 'route' in action ? action.route : action.sheet;
  const params = sampleParams(destination);
  // Without `pop`, React Navigation would push a second root.
  const rest = action.kind === 'backToRoot' ? [params || 'undefined', '{ pop: true }'] : [params];
  const args = [stringLiteral(destination.name.id), ...rest].filter(Boolean);
  return `navigate(${args.join(', ')})`;
}
