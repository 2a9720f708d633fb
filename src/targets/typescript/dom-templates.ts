import address from '../../../templates/typescript/dom/address.ts?raw';
import alert from '../../../templates/typescript/dom/alert.tsx?raw';
import anchors from '../../../templates/typescript/dom/anchors.ts?raw';
import arrivals from '../../../templates/typescript/dom/arrivals.ts?raw';
import bars from '../../../templates/typescript/dom/bars.tsx?raw';
import columns from '../../../templates/typescript/dom/columns.ts?raw';
import context from '../../../templates/typescript/dom/context.ts?raw';
import cover from '../../../templates/typescript/dom/cover.ts?raw';
import dialog from '../../../templates/typescript/dom/dialog.tsx?raw';
import dismissal from '../../../templates/typescript/dom/dismissal.ts?raw';
import doubleClick from '../../../templates/typescript/dom/double-click.ts?raw';
import drag from '../../../templates/typescript/dom/drag.ts?raw';
import entries from '../../../templates/typescript/dom/entries.ts?raw';
import entryWriter from '../../../templates/typescript/dom/entry-writer.ts?raw';
import errorBoundary from '../../../templates/typescript/dom/error-boundary.tsx?raw';
import escapeKey from '../../../templates/typescript/dom/escape-key.ts?raw';
import floating from '../../../templates/typescript/dom/floating.ts?raw';
import focus from '../../../templates/typescript/dom/focus.ts?raw';
import followLink from '../../../templates/typescript/dom/follow-link.ts?raw';
import hiddenTabs from '../../../templates/typescript/dom/hidden-tabs.ts?raw';
import history from '../../../templates/typescript/dom/history.ts?raw';
import holds from '../../../templates/typescript/dom/holds.ts?raw';
import hostContext from '../../../templates/typescript/dom/host-context.ts?raw';
import jumps from '../../../templates/typescript/dom/jumps.ts?raw';
import lazyView from '../../../templates/typescript/dom/lazy-view.tsx?raw';
import link from '../../../templates/typescript/dom/link.tsx?raw';
import listen from '../../../templates/typescript/dom/listen.ts?raw';
import moves from '../../../templates/typescript/dom/moves.ts?raw';
import options from '../../../templates/typescript/dom/options.ts?raw';
import pageStyles from '../../../templates/typescript/dom/page-styles.css?raw';
import popover from '../../../templates/typescript/dom/popover.ts?raw';
import presence from '../../../templates/typescript/dom/presence.ts?raw';
import provider from '../../../templates/typescript/dom/provider.tsx?raw';
import reimport from '../../../templates/typescript/dom/reimport.ts?raw';
import screen from '../../../templates/typescript/dom/screen.tsx?raw';
import screenFocus from '../../../templates/typescript/dom/screen-focus.ts?raw';
import screenIds from '../../../templates/typescript/dom/screen-ids.ts?raw';
import scrollTarget from '../../../templates/typescript/dom/scroll-target.ts?raw';
import scroller from '../../../templates/typescript/dom/scroller.ts?raw';
import sheet from '../../../templates/typescript/dom/sheet.tsx?raw';
import sheetShell from '../../../templates/typescript/dom/sheet-shell.tsx?raw';
import sheets from '../../../templates/typescript/dom/sheets.tsx?raw';
import shell from '../../../templates/typescript/dom/shell.tsx?raw';
import source from '../../../templates/typescript/dom/source.ts?raw';
import spec from '../../../templates/typescript/dom/spec.ts?raw';
import stack from '../../../templates/typescript/dom/stack.tsx?raw';
import stepAddresses from '../../../templates/typescript/dom/step-addresses.ts?raw';
import steps from '../../../templates/typescript/dom/steps.ts?raw';
import styles from '../../../templates/typescript/dom/styles.css?raw';
import tabs from '../../../templates/typescript/dom/tabs.tsx?raw';
import transitions from '../../../templates/typescript/dom/transitions.ts?raw';
import useHistory from '../../../templates/typescript/dom/use-history.ts?raw';
import useLatest from '../../../templates/typescript/dom/use-latest.ts?raw';
import useSite from '../../../templates/typescript/dom/use-site.ts?raw';
import useWidth from '../../../templates/typescript/dom/use-width.ts?raw';

/** The templates of the React hosts, by their paths in the output's `runtime` folder. */
export const DOM_TEMPLATES: Readonly<Record<string, string>> = {
  'dom/address.ts': address,
  'dom/alert.tsx': alert,
  'dom/anchors.ts': anchors,
  'dom/arrivals.ts': arrivals,
  'dom/bars.tsx': bars,
  'dom/columns.ts': columns,
  'dom/context.ts': context,
  'dom/cover.ts': cover,
  'dom/dialog.tsx': dialog,
  'dom/dismissal.ts': dismissal,
  'dom/double-click.ts': doubleClick,
  'dom/drag.ts': drag,
  'dom/entries.ts': entries,
  'dom/entry-writer.ts': entryWriter,
  'dom/error-boundary.tsx': errorBoundary,
  'dom/escape-key.ts': escapeKey,
  'dom/floating.ts': floating,
  'dom/focus.ts': focus,
  'dom/follow-link.ts': followLink,
  'dom/hidden-tabs.ts': hiddenTabs,
  'dom/history.ts': history,
  'dom/holds.ts': holds,
  'dom/host-context.ts': hostContext,
  'dom/jumps.ts': jumps,
  'dom/lazy-view.tsx': lazyView,
  'dom/link.tsx': link,
  'dom/listen.ts': listen,
  'dom/moves.ts': moves,
  'dom/options.ts': options,
  'dom/page-styles.ts': styleModule('pageStyles', pageStyles),
  'dom/popover.ts': popover,
  'dom/presence.ts': presence,
  'dom/provider.tsx': provider,
  'dom/reimport.ts': reimport,
  'dom/screen-focus.ts': screenFocus,
  'dom/screen-ids.ts': screenIds,
  'dom/screen.tsx': screen,
  'dom/scroll-target.ts': scrollTarget,
  'dom/scroller.ts': scroller,
  'dom/sheet-shell.tsx': sheetShell,
  'dom/sheet.tsx': sheet,
  'dom/sheets.tsx': sheets,
  'dom/shell.tsx': shell,
  'dom/source.ts': source,
  'dom/spec.ts': spec,
  'dom/stack.tsx': stack,
  'dom/step-addresses.ts': stepAddresses,
  'dom/steps.ts': steps,
  'dom/styles.ts': styleModule('styles', styles),
  'dom/tabs.tsx': tabs,
  'dom/transitions.ts': transitions,
  'dom/use-history.ts': useHistory,
  'dom/use-latest.ts': useLatest,
  'dom/use-site.ts': useSite,
  'dom/use-width.ts': useWidth,
};

/** A style sheet as text, so that it needs no CSS loader and no ambient types. */
function styleModule(name: string, css: string): string {
  return `export const ${name} = \`\n${css.replace(/[`\\]|\$\{/g, '\\$&')}\`;\n`;
}
