import SwiftUI

// This app has no popover, alert, action sheet or zoom.
extension Navgen {
  @MainActor static func anchoring(_ view: some View, to presenter: SheetPresenter) -> some View {
    view
  }

  @MainActor static func zooming(_ view: SwiftUI.AnyView, into destination: Destination)
    -> SwiftUI.AnyView
  {
    view
  }

  struct Zooms {
    func center(of destination: Destination) -> (x: Double, y: Double)? { nil }
  }
}
