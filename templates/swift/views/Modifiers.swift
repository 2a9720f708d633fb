import SwiftUI

extension View {
  /// Shows each route's view. Put it on the root view of a `NavigationStack`, outside any list.
  public func withRouteDestinations() -> some View {
    navigationDestination(for: Route.self) {
      Navgen.zooming(Destination.route($0).view, into: .route($0))
    }
  }

  /// Presents the sheet in the binding, with the style and detents that the manifest gives it.
  public func withSheetDestinations(
    sheet: Binding<SheetDestination?>, onDismiss: (() -> Void)? = nil
  ) -> some View {
    modifier(Navgen.BoundSheet(sheet: sheet, onDismiss: onDismiss))
  }
}

extension Destination {
  /// The destination's view, with the manifest's `title` if it has one.
  @MainActor public var view: SwiftUI.AnyView {
    let content: any View =
      switch self {
      case .route(let route): NavgenTable.NavgenViews[route]
      case .sheet(let sheet): NavgenTable.NavgenViews[sheet]
      }
    let view = SwiftUI.AnyView(content)
    guard let title = Navgen.title(of: self) else { return view }
    return SwiftUI.AnyView(view.navigationTitle(title))
  }
}

extension Navgen {
  /// Presents the one sheet in the app's own binding.
  struct BoundSheet: ViewModifier {
    @Binding var sheet: SheetDestination?
    var overlayAnimation: SwiftUI.Animation? = .default
    let onDismiss: (() -> Void)?
    /// Gets an alert, and the index of the button that answered it.
    var onButton: (@MainActor (SheetDestination, Int) -> Void)?
    @SwiftUI.State private var stepper = Sheets.newStepper

    func body(content: Self.Content) -> some View {
      content
        .modifier(Sheets(stepper: $stepper, source: source))
        .onChange(of: sheet, initial: true) { updateSheets() }
        .onChange(of: stepper.closedCount) { onDismiss?() }
    }

    private var source: SheetSource {
      SheetSource(overlayAnimation: overlayAnimation) { sheet in
        Destination.sheet(sheet).view
      } stack: { _, root in
        SwiftUI.AnyView(NavigationStack { root.withRouteDestinations() })
      } didDismiss: { presented, tapped in
        didDismiss(presented.sheet, tapped: tapped)
      } isAnimated: {
        true
      }
    }

    private func didDismiss(_ closed: SheetDestination, tapped: Int?) {
      guard sheet?.id == closed.id else { return }
      sheet = nil
      guard let button = Alert.answer(to: closed, tapped: tapped) else { return }
      onButton?(closed, button)
      // The app may have asked the same again, which `onChange` would not see.
      updateSheets()
    }

    private func updateSheets() {
      stepper.setWanted(sheet.map { [PresentedSheet(key: 0, sheet: $0)] } ?? [])
    }
  }
}
