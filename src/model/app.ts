import type { Value } from '../../templates/typescript/links/spec.ts';
import type { Located, Place } from '../diagnostics/place.ts';
import type { Origin } from '../manifest/origin.ts';
import type { PathPattern, Segment } from '../manifest/path-pattern.ts';
import type { Prefix } from '../manifest/prefix.ts';
import type { ButtonRole } from '../manifest/read-alert.ts';
import type { OwnTypeKeys } from '../manifest/read-by-language.ts';
import type { Presentation, Transition } from '../manifest/read-destination.ts';
import type { Targets } from '../manifest/read-targets.ts';
import type { ByLanguage } from '../manifest/target-syntax.ts';
import type { BuiltInType } from '../manifest/type-expression.ts';

export type { BuiltInType, Origin, Prefix, Segment, Targets, Transition, Value };

/** A checked and resolved manifest: all that a target or an analysis may ask. */
export interface App {
  /** Absolute, as every path in the model. */
  readonly manifestPath: string;
  readonly targets: Targets;
  readonly links: Links;
  /** The manifest's, then one for each alert's buttons. */
  readonly enums: readonly EnumType[];
  readonly ownTypes: readonly OwnType[];
  /** Never empty: without `tabs` there is one, `main`. */
  readonly tabs: readonly Tab[];
  readonly hasTabBar: boolean;
  readonly layout: 'tabs' | 'sidebar' | 'split';
  readonly layoutPlace: Place | undefined;
  /** Whether users may reorder and hide tabs. */
  readonly isCustomizable: boolean;
  readonly customizablePlace: Place | undefined;
  readonly guards: readonly Guard[];
  readonly routes: readonly Route[];
  readonly sheets: readonly Sheet[];
  /** The routes, then the sheets. */
  readonly destinations: readonly Destination[];
  /** The destinations that have a view, which are all but the alerts. */
  readonly screens: readonly Destination[];
  /** The sheets whose style is `alert` or `actionSheet`. */
  readonly alerts: readonly AlertSheet[];
}

export interface Name {
  readonly written: string;
  /** As an identifier, which is how snapshots spell it. */
  readonly id: string;
  readonly place: Place;
}

export interface Links {
  /** As the manifest lists them. */
  readonly prefixes: readonly Prefix[];
  readonly exclusions: readonly Path[];
  readonly caseSensitive: boolean;
  readonly trailingSlash: boolean;
}

export interface EnumType {
  readonly kind: 'enum';
  readonly name: Name;
  readonly values: readonly EnumValue[];
  /** True if it stands for an alert's buttons. Its name then has the place of the alert's. */
  readonly isOfButtons: boolean;
}

export interface EnumValue {
  readonly text: string;
  /** The name that the manifest gives it, as `up` in `up: "+1"`. */
  readonly caseName: string | undefined;
  readonly place: Place;
}

export interface OwnType extends OwnTypeKeys {
  readonly kind: 'own';
  readonly name: Name;
}

export type ValueType = { readonly kind: BuiltInType } | EnumType | OwnType;

export interface Param {
  readonly name: Name;
  readonly type: ValueType;
  readonly presence: 'required' | 'optional' | 'defaulted' | 'list';
  readonly default: Value | undefined;
  readonly urlKey: string;
  /** Its key is in the fragment, not in the query. */
  readonly inFragment: boolean;
  /** Only a list has one. */
  readonly separator: string | undefined;
  readonly isStrict: boolean;
  readonly description: string | undefined;
}

export interface Path extends Omit<PathPattern, 'names'> {
  readonly written: string;
  readonly place: Place;
}

interface DestinationBase {
  readonly name: Name;
  /** The order of arguments: unlisted ones by name, then the listed ones. */
  readonly params: readonly Param[];
  /** The same params in a query's order: the listed ones, then the unlisted by name. */
  readonly queryOrder: readonly Param[];
  /** All are read; the first is built. */
  readonly paths: readonly Path[];
  readonly parent: Route | undefined;
  /** Stated, inherited, or the tab that this is the root of. */
  readonly tab: Tab | undefined;
  /** With the inherited ones, outermost first: the tab root's, the parents', its own. */
  readonly guards: readonly Guard[];
  readonly formerly: readonly Name[];
  /** The views that the manifest states. */
  readonly view: ByLanguage;
  /** The view in a language that has none stated, at the place of the destination's name. */
  readonly defaultView: Located<string>;
  readonly title: string | undefined;
  /** `title`, or the name in words. */
  readonly label: string;
  /** Undefined leaves it to the platform. */
  readonly transition: Transition | undefined;
  /** False for an alert, and with `restore: false`. */
  readonly isSaved: boolean;
  readonly description: string | undefined;
  /** Where each key that the manifest states stands, for diagnostics. */
  readonly keyPlaces: ReadonlyMap<string, Place>;
}

export interface Route extends DestinationBase {
  readonly kind: 'route';
  readonly isDetail: boolean;
  readonly opensByPush: boolean;
}

export interface Sheet extends DestinationBase, Presentation {
  readonly kind: 'sheet';
  /** An alert's is the enum of its buttons. */
  readonly result: { readonly type: ValueType; readonly isList: boolean } | undefined;
  /** Only the styles `alert` and `actionSheet` have one. */
  readonly alert: Alert | undefined;
}

export interface AlertSheet extends Sheet {
  readonly alert: Alert;
}

/** What an alert or an action sheet shows in place of a view. */
export interface Alert {
  /** As stated, or the sheet's name in words. */
  readonly title: readonly TextPart[];
  readonly message: readonly TextPart[] | undefined;
  /** In the manifest's order. At most one has the role `cancel`. */
  readonly buttons: readonly Button[];
  /** Has a value for each button, whose text is the `id` of its name. */
  readonly buttonType: EnumType;
}

export interface Button {
  readonly name: Name;
  /** As stated, or its name in words. */
  readonly title: readonly TextPart[];
  readonly role: ButtonRole | undefined;
  readonly keyPlaces: ReadonlyMap<string, Place>;
}

/** Fixed text, or a param that always has a value: a string, an int, a url or an enum. */
export type TextPart = string | Param;

export type Destination = Route | Sheet;

export interface Tab {
  readonly name: Name;
  /** Only `main` can lack one; the app then gives the host a root view. */
  readonly root: Route | undefined;
  /** As stated, or the name in words. */
  readonly title: string;
  readonly icon: string | undefined;
  readonly section: string | undefined;
  readonly role: 'search' | undefined;
  /** True if the app is customizable, unless this tab opts out. */
  readonly isCustomizable: boolean;
  readonly keyPlaces: ReadonlyMap<string, Place>;
}

export interface Guard {
  readonly name: Name;
  /** It has no required param. */
  readonly otherwise: Destination;
  readonly otherwisePlace: Place;
}
