import bytes from '../../../templates/swift/links/Bytes.swift?raw';
import conformances from '../../../templates/swift/links/Conformances.swift?raw';
import dates from '../../../templates/swift/links/Dates.swift?raw';
import destination from '../../../templates/swift/links/Destination.swift?raw';
import equality from '../../../templates/swift/links/Equality.swift?raw';
import json from '../../../templates/swift/links/JSON.swift?raw';
import jsonParser from '../../../templates/swift/links/JSONParser.swift?raw';
import linkBuilder from '../../../templates/swift/links/LinkBuilder.swift?raw';
import linkParts from '../../../templates/swift/links/LinkParts.swift?raw';
import linkReader from '../../../templates/swift/links/LinkReader.swift?raw';
import name from '../../../templates/swift/links/Name.swift?raw';
import numbers from '../../../templates/swift/links/Numbers.swift?raw';
import origin from '../../../templates/swift/links/Origin.swift?raw';
import ownPrefixes from '../../../templates/swift/links/OwnPrefixes.swift?raw';
import params from '../../../templates/swift/links/Params.swift?raw';
import pathWriter from '../../../templates/swift/links/PathWriter.swift?raw';
import pattern from '../../../templates/swift/links/Pattern.swift?raw';
import patternIndex from '../../../templates/swift/links/PatternIndex.swift?raw';
import patternReader from '../../../templates/swift/links/PatternReader.swift?raw';
import percentCoding from '../../../templates/swift/links/PercentCoding.swift?raw';
import prefixes from '../../../templates/swift/links/Prefixes.swift?raw';
import segment from '../../../templates/swift/links/Segment.swift?raw';
import storedForm from '../../../templates/swift/links/StoredForm.swift?raw';
import valueType from '../../../templates/swift/links/ValueType.swift?raw';
import alert from '../../../templates/swift/presentation/Alert.swift?raw';
import columns from '../../../templates/swift/presentation/Columns.swift?raw';
import hostStack from '../../../templates/swift/presentation/HostStack.swift?raw';
import hostState from '../../../templates/swift/presentation/HostState.swift?raw';
import sheetLayer from '../../../templates/swift/presentation/SheetLayer.swift?raw';
import sheetLook from '../../../templates/swift/presentation/SheetLook.swift?raw';
import sheetStepper from '../../../templates/swift/presentation/SheetStepper.swift?raw';
import sourceList from '../../../templates/swift/presentation/SourceList.swift?raw';
import tabGroup from '../../../templates/swift/presentation/TabGroup.swift?raw';
import transitionStyle from '../../../templates/swift/presentation/TransitionStyle.swift?raw';
import zoomSources from '../../../templates/swift/presentation/ZoomSources.swift?raw';
import fallbacks from '../../../templates/swift/router/Fallbacks.swift?raw';
import guards from '../../../templates/swift/router/Guards.swift?raw';
import hierarchy from '../../../templates/swift/router/Hierarchy.swift?raw';
import keptPart from '../../../templates/swift/router/KeptPart.swift?raw';
import navigator from '../../../templates/swift/router/Navigator.swift?raw';
import open from '../../../templates/swift/router/Open.swift?raw';
import resumeQueue from '../../../templates/swift/router/ResumeQueue.swift?raw';
import router from '../../../templates/swift/router/Router.swift?raw';
import routerState from '../../../templates/swift/router/RouterState.swift?raw';
import scheduler from '../../../templates/swift/router/Scheduler.swift?raw';
import snapshot from '../../../templates/swift/router/Snapshot.swift?raw';
import visits from '../../../templates/swift/router/Visits.swift?raw';
import yieldingCalls from '../../../templates/swift/router/YieldingCalls.swift?raw';
import localization from '../../../templates/swift/shared/Localization.swift?raw';
import presentedSheet from '../../../templates/swift/shared/PresentedSheet.swift?raw';
import alerts from '../../../templates/swift/views/Alerts.swift?raw';
import anchors from '../../../templates/swift/views/Anchors.swift?raw';
import boundAlerts from '../../../templates/swift/views/BoundAlerts.swift?raw';
import hostOptions from '../../../templates/swift/views/HostOptions.swift?raw';
import hostWithOwnRoot from '../../../templates/swift/views/HostWithOwnRoot.swift?raw';
import hostWithRoots from '../../../templates/swift/views/HostWithRoots.swift?raw';
import modifiers from '../../../templates/swift/views/Modifiers.swift?raw';
import navigationHost from '../../../templates/swift/views/NavigationHost.swift?raw';
import navigationSource from '../../../templates/swift/views/NavigationSource.swift?raw';
import noOverlay from '../../../templates/swift/views/NoOverlay.swift?raw';
import noSources from '../../../templates/swift/views/NoSources.swift?raw';
import noTabCustomization from '../../../templates/swift/views/NoTabCustomization.swift?raw';
import overlayCard from '../../../templates/swift/views/OverlayCard.swift?raw';
import screens from '../../../templates/swift/views/Screens.swift?raw';
import sheetChrome from '../../../templates/swift/views/SheetChrome.swift?raw';
import sheetPresenter from '../../../templates/swift/views/SheetPresenter.swift?raw';
import singleLayout from '../../../templates/swift/views/SingleLayout.swift?raw';
import splitLayout from '../../../templates/swift/views/SplitLayout.swift?raw';
import tabBarLayout from '../../../templates/swift/views/TabBarLayout.swift?raw';
import tabCustomization from '../../../templates/swift/views/TabCustomization.swift?raw';
import tabLabel from '../../../templates/swift/views/TabLabel.swift?raw';
import tabStack from '../../../templates/swift/views/TabStack.swift?raw';
import tabsView from '../../../templates/swift/views/Tabs.swift?raw';
import zoom from '../../../templates/swift/views/Zoom.swift?raw';
import type { App } from '../../model/app.ts';

/** Reading and building links, and the conformances of the enums. */
const LINKS: readonly string[] = [
  destination,
  conformances,
  ownPrefixes,
  bytes,
  equality,
  name,
  params,
  valueType,
  numbers,
  percentCoding,
  origin,
  prefixes,
  linkParts,
  segment,
  pattern,
  patternIndex,
  patternReader,
  linkReader,
  pathWriter,
  linkBuilder,
  storedForm,
  json,
  jsonParser,
];

/** With the reading of dates only for an app that has one. */
export function linkTemplates({ destinations }: App): readonly string[] {
  const hasDate = destinations.some(({ params }) =>
    params.some(({ type }) => type.kind === 'date'),
  );
  return hasDate ? [...LINKS, dates] : LINKS;
}

/** What both the router and the two modifiers need. */
const SHARED = [presentedSheet, localization];

/** The router, with no UI. */
export const ROUTER: readonly string[] = [
  router,
  yieldingCalls,
  routerState,
  scheduler,
  resumeQueue,
  navigator,
  visits,
  open,
  guards,
  fallbacks,
  hierarchy,
  snapshot,
  keptPart,
  ...SHARED,
];

const SHEETS = [transitionStyle, sheetLook, alert, sourceList, sheetLayer, sheetStepper];

/** What the view files decide, in plain Swift. */
export const PRESENTATION: readonly string[] = [
  ...SHEETS,
  zoomSources,
  hostState,
  hostStack,
  columns,
  tabGroup,
];

/** Takes the place of `ROUTER` and `PRESENTATION` where the two modifiers are all the UI. */
export function presentationWithoutRouter(app: App): string[] {
  return [...SHARED, ...SHEETS, ...(hasSources(app) ? [zoomSources] : [])];
}

/** Whether anything is presented from a view of the app's, or from the middle for want of one. */
function hasSources({ alerts, sheets, destinations }: App): boolean {
  const hasPopover = sheets.some(({ style }) => style === 'popover');
  const hasZoom = destinations.some(({ transition }) => transition === 'zoom');
  return alerts.length > 0 || hasPopover || hasZoom;
}

/** The two modifiers, which work without the router. */
export function modifierTemplates(app: App): string[] {
  const hasOverlay = app.sheets.some(({ style }) => style === 'overlay');
  return [
    modifiers,
    ...(app.alerts.length > 0 ? [boundAlerts] : []),
    sheetPresenter,
    sheetChrome,
    hasOverlay ? overlayCard : noOverlay,
    ...(hasSources(app) ? [navigationSource, anchors, alerts, zoom] : [noSources]),
  ];
}

/** The host, with only the layout that the app has. */
export function hostTemplates(app: App): string[] {
  const init = app.tabs[0]?.root ? hostWithRoots : hostWithOwnRoot;
  return [navigationHost, init, hostOptions, screens, tabsView, tabStack, ...layoutTemplates(app)];
}

function layoutTemplates({ hasTabBar, layout, isCustomizable }: App): string[] {
  if (!hasTabBar) return [singleLayout];
  if (layout === 'split') return [splitLayout, tabLabel];
  const customizes = isCustomizable && layout === 'sidebar';
  return [tabBarLayout, tabLabel, customizes ? tabCustomization : noTabCustomization];
}
