import SwiftUI

extension View {
  /// Marks the view that the destination zooms from, or that its popover or action sheet points at.
  public func navigationSource(_ destination: Destination) -> some View {
    modifier(Navgen.NavigationSource(destination: destination))
  }

  /// Marks the view that the route zooms from.
  public func navigationSource(_ route: Route) -> some View {
    modifier(Navgen.NavigationSource(destination: .route(route)))
  }

  /// Marks the view that the sheet zooms from, or that its popover or action sheet points at.
  public func navigationSource(_ sheet: SheetDestination) -> some View {
    modifier(Navgen.NavigationSource(destination: .sheet(sheet)))
  }
}

extension Navgen {
  struct NavigationSource: ViewModifier {
    let destination: Destination

    func body(content: Self.Content) -> some View {
      if let sheet = destination.sheet, SheetLook.of(sheet).isAnchored {
        content.modifier(AnchorSource(sheet: sheet))
      } else if TransitionStyle.of(destination) == .zoom {
        content.modifier(ZoomSource(destination: destination))
      } else {
        content
      }
    }
  }
}
