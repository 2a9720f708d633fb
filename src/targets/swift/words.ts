function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** The words that need backticks as the name of a case or a variable. */
export const SWIFT_KEYWORDS = words(`
  as associatedtype await borrowing break case catch class consuming continue default defer deinit
  do else enum extension fallthrough false fileprivate for func guard if import in init inout
  internal is let nil operator precedencegroup private protocol public repeat rethrows return self
  static struct subscript super switch throw throws true try typealias var where while
`);

/** The top-level types that come with the router. */
export const ROUTER_TYPES = words('AppTab NavigationHost Router RouterGuards RouterState');

/** The top-level types of the generated Swift. `typePrefix` goes before each. */
export const GENERATED_TYPES: ReadonlySet<string> = new Set([
  ...ROUTER_TYPES,
  ...words(
    'Destination Navgen NavgenTable PresentedSheet Route RouteName SheetDestination SheetName',
  ),
]);

/** What the language and the generated code need from Swift and Foundation, unshadowed. */
export const SYSTEM_TYPES = words(`
  Any AnyHashable AnyObject Array ArraySlice Bool Bundle CaseIterable CheckedContinuation Codable
  CodingKey Decodable Decoder DecodingError Double Encodable Encoder EncodingError Equatable Error
  Foundation Hashable Hasher ID Identifiable Int Int64 MainActor Never Observable Observation
  KeyPath NSLocalizedString ObservationIgnored ObservationTracked Optional Protocol Range RawRepresentable RawValue
  Self Sendable Set String Swift Type UInt16 UInt8 Unicode URL UTF16 UTF8 UUID Void
`);

/** What the view files need from SwiftUI, unshadowed. They qualify its likelier namesakes. */
export const SWIFTUI_TYPES = words(`
  AnyTransition Binding CGFloat DragGesture ForEach GeometryReader
  NavigationStack NSUserActivity NSUserActivityTypeBrowsingWeb PresentationDetent RoundedRectangle
  SceneStorage SwiftUI TabContent TabContentBuilder TabSection ToolbarItem View ViewBuilder
  ViewModifier VStack ZStack
`);

/** SwiftUI's types that an app's views use, and that an enum of the same name would hide. */
export const COMMON_SWIFTUI_TYPES = words(`
  Alignment Animation App Axis Button Color Edge Environment Font Form Grid Group Image Label Layout
  Link List Menu Path Picker Scene Section Shape State Tab Table Text Toggle Transaction
`);

/** SwiftUI's own views whose names the enum of an alert's buttons can meet. */
export const SWIFTUI_BUTTONS = words(`
  EditButton HelpButton MenuButton NewDocumentButton PasteButton RenameButton
`);

/** SwiftUI's own views whose names a default view name can meet. */
export const SWIFTUI_VIEWS = words(`
  AnyView ContentUnavailableView EmptyView EquatableView HSplitView NavigationSplitView
  NavigationView ProgressView ScrollView SubscriptionView TabView TimelineView TupleView VSplitView
`);
