import alertText from '../../../templates/typescript/alerts/alert-text.ts?raw';
import askGuards from '../../../templates/typescript/guards/ask-guards.ts?raw';
import destination from '../../../templates/typescript/links/destination.ts?raw';
import hierarchy from '../../../templates/typescript/links/hierarchy.ts?raw';
import linkBuilder from '../../../templates/typescript/links/link-builder.ts?raw';
import linkParts from '../../../templates/typescript/links/link-parts.ts?raw';
import linkReader from '../../../templates/typescript/links/link-reader.ts?raw';
import linkText from '../../../templates/typescript/links/link-text.ts?raw';
import origin from '../../../templates/typescript/links/origin.ts?raw';
import ownAddress from '../../../templates/typescript/links/own-address.ts?raw';
import pathWriter from '../../../templates/typescript/links/path-writer.ts?raw';
import pattern from '../../../templates/typescript/links/pattern.ts?raw';
import patternReader from '../../../templates/typescript/links/pattern-reader.ts?raw';
import patternTree from '../../../templates/typescript/links/pattern-tree.ts?raw';
import percentCoding from '../../../templates/typescript/links/percent-coding.ts?raw';
import prefixes from '../../../templates/typescript/links/prefixes.ts?raw';
import query from '../../../templates/typescript/links/query.ts?raw';
import ranking from '../../../templates/typescript/links/ranking.ts?raw';
import segments from '../../../templates/typescript/links/segments.ts?raw';
import site from '../../../templates/typescript/links/site.ts?raw';
import spec from '../../../templates/typescript/links/spec.ts?raw';
import values from '../../../templates/typescript/links/values.ts?raw';
import configuredState from '../../../templates/typescript/navigation-state/configured-state.ts?raw';
import createLinking from '../../../templates/typescript/navigation-state/create-linking.ts?raw';
import openedState from '../../../templates/typescript/navigation-state/opened-state.ts?raw';
import restorableState from '../../../templates/typescript/navigation-state/restorable-state.ts?raw';
import navigationState from '../../../templates/typescript/navigation-state/state.ts?raw';
import actionSheetIos from '../../../templates/typescript/navigator/action-sheet.ios.ts?raw';
import actionSheet from '../../../templates/typescript/navigator/action-sheet.ts?raw';
import activeStack from '../../../templates/typescript/navigator/active-stack.ts?raw';
import alertDialog from '../../../templates/typescript/navigator/alert-dialog.tsx?raw';
import alertState from '../../../templates/typescript/navigator/alert-state.ts?raw';
import navigatorAlerts from '../../../templates/typescript/navigator/alerts.tsx?raw';
import allowedState from '../../../templates/typescript/navigator/allowed-state.ts?raw';
import navigatorAnchor from '../../../templates/typescript/navigator/anchor.ts?raw';
import cardKeyboard from '../../../templates/typescript/navigator/card-keyboard.ts?raw';
import navigatorColumns from '../../../templates/typescript/navigator/columns.tsx?raw';
import navigatorContext from '../../../templates/typescript/navigator/context.ts?raw';
import detailState from '../../../templates/typescript/navigator/detail-state.ts?raw';
import navigatorDevice from '../../../templates/typescript/navigator/device.ts?raw';
import entrance from '../../../templates/typescript/navigator/entrance.ts?raw';
import guardCheck from '../../../templates/typescript/navigator/guard-check.ts?raw';
import headerButtons from '../../../templates/typescript/navigator/header-buttons.tsx?raw';
import hiddenTabs from '../../../templates/typescript/navigator/hidden-tabs.tsx?raw';
import overlay from '../../../templates/typescript/navigator/overlay.tsx?raw';
import presenter from '../../../templates/typescript/navigator/presenter.ts?raw';
import rootLayout from '../../../templates/typescript/navigator/root-layout.tsx?raw';
import rootRouter from '../../../templates/typescript/navigator/root-router.ts?raw';
import rootStack from '../../../templates/typescript/navigator/root-stack.tsx?raw';
import routeStack from '../../../templates/typescript/navigator/route-stack.tsx?raw';
import navigatorRouterApi from '../../../templates/typescript/navigator/router-api.ts?raw';
import navigatorRoutes from '../../../templates/typescript/navigator/routes.ts?raw';
import sheetHeader from '../../../templates/typescript/navigator/sheet-header.tsx?raw';
import sheets from '../../../templates/typescript/navigator/sheets.tsx?raw';
import navigatorSource from '../../../templates/typescript/navigator/source.ts?raw';
import stackRouter from '../../../templates/typescript/navigator/stack-router.ts?raw';
import stackView from '../../../templates/typescript/navigator/stack-view.ts?raw';
import systemAlert from '../../../templates/typescript/navigator/system-alert.ts?raw';
import navigatorTabs from '../../../templates/typescript/navigator/tabs.tsx?raw';
import navigatorTransitions from '../../../templates/typescript/navigator/transitions.ts?raw';
import navigatorUseRouter from '../../../templates/typescript/navigator/use-router.ts?raw';
import visibleTab from '../../../templates/typescript/navigator/visible-tab.ts?raw';
import api from '../../../templates/typescript/router/api.ts?raw';
import draft from '../../../templates/typescript/router/draft.ts?raw';
import exits from '../../../templates/typescript/router/exits.ts?raw';
import fallbacks from '../../../templates/typescript/router/fallbacks.ts?raw';
import guards from '../../../templates/typescript/router/guards.ts?raw';
import keptPart from '../../../templates/typescript/router/kept-part.ts?raw';
import lists from '../../../templates/typescript/router/lists.ts?raw';
import open from '../../../templates/typescript/router/open.ts?raw';
import openedLink from '../../../templates/typescript/router/opened-link.ts?raw';
import router from '../../../templates/typescript/router/router.ts?raw';
import scheduler from '../../../templates/typescript/router/scheduler.ts?raw';
import snapshot from '../../../templates/typescript/router/snapshot.ts?raw';
import routerState from '../../../templates/typescript/router/state.ts?raw';
import visits from '../../../templates/typescript/router/visits.ts?raw';
import { DOM_TEMPLATES } from './dom-templates.ts';

/** The text of each template, by its path in the output's `runtime` folder. */
export const TEMPLATES: Readonly<Record<string, string>> = {
  ...DOM_TEMPLATES,
  'alerts/alert-text.ts': alertText,
  'guards/ask-guards.ts': askGuards,
  'links/destination.ts': destination,
  'links/hierarchy.ts': hierarchy,
  'links/link-builder.ts': linkBuilder,
  'links/link-parts.ts': linkParts,
  'links/link-reader.ts': linkReader,
  'links/link-text.ts': linkText,
  'links/origin.ts': origin,
  'links/own-address.ts': ownAddress,
  'links/path-writer.ts': pathWriter,
  'links/pattern-reader.ts': patternReader,
  'links/pattern-tree.ts': patternTree,
  'links/pattern.ts': pattern,
  'links/percent-coding.ts': percentCoding,
  'links/prefixes.ts': prefixes,
  'links/query.ts': query,
  'links/ranking.ts': ranking,
  'links/segments.ts': segments,
  'links/site.ts': site,
  'links/spec.ts': spec,
  'links/values.ts': values,
  'navigation-state/configured-state.ts': configuredState,
  'navigation-state/create-linking.ts': createLinking,
  'navigation-state/opened-state.ts': openedState,
  'navigation-state/restorable-state.ts': restorableState,
  'navigation-state/state.ts': navigationState,
  'navigator/action-sheet.ios.ts': actionSheetIos,
  'navigator/action-sheet.ts': actionSheet,
  'navigator/active-stack.ts': activeStack,
  'navigator/alert-dialog.tsx': alertDialog,
  'navigator/alert-state.ts': alertState,
  'navigator/alerts.tsx': navigatorAlerts,
  'navigator/allowed-state.ts': allowedState,
  'navigator/anchor.ts': navigatorAnchor,
  'navigator/card-keyboard.ts': cardKeyboard,
  'navigator/columns.tsx': navigatorColumns,
  'navigator/context.ts': navigatorContext,
  'navigator/detail-state.ts': detailState,
  'navigator/device.ts': navigatorDevice,
  'navigator/entrance.ts': entrance,
  'navigator/guard-check.ts': guardCheck,
  'navigator/header-buttons.tsx': headerButtons,
  'navigator/hidden-tabs.tsx': hiddenTabs,
  'navigator/overlay.tsx': overlay,
  'navigator/presenter.ts': presenter,
  'navigator/root-layout.tsx': rootLayout,
  'navigator/root-router.ts': rootRouter,
  'navigator/root-stack.tsx': rootStack,
  'navigator/route-stack.tsx': routeStack,
  'navigator/router-api.ts': navigatorRouterApi,
  'navigator/routes.ts': navigatorRoutes,
  'navigator/sheet-header.tsx': sheetHeader,
  'navigator/sheets.tsx': sheets,
  'navigator/source.ts': navigatorSource,
  'navigator/stack-router.ts': stackRouter,
  'navigator/stack-view.ts': stackView,
  'navigator/system-alert.ts': systemAlert,
  'navigator/tabs.tsx': navigatorTabs,
  'navigator/transitions.ts': navigatorTransitions,
  'navigator/use-router.ts': navigatorUseRouter,
  'navigator/visible-tab.ts': visibleTab,
  'router/api.ts': api,
  'router/draft.ts': draft,
  'router/exits.ts': exits,
  'router/fallbacks.ts': fallbacks,
  'router/guards.ts': guards,
  'router/kept-part.ts': keptPart,
  'router/lists.ts': lists,
  'router/opened-link.ts': openedLink,
  'router/open.ts': open,
  'router/router.ts': router,
  'router/scheduler.ts': scheduler,
  'router/snapshot.ts': snapshot,
  'router/state.ts': routerState,
  'router/visits.ts': visits,
};
