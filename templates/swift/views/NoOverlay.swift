import SwiftUI

// No sheet of this app is an overlay.
extension Navgen {
  @MainActor static func overlay(_ layer: SheetLayer?, from presenter: SheetPresenter)
    -> SwiftUI.EmptyView
  {
    SwiftUI.EmptyView()
  }

  @MainActor static func clearCover(_ layer: Binding<SheetLayer?>, from presenter: SheetPresenter)
    -> SwiftUI.EmptyView
  {
    SwiftUI.EmptyView()
  }
}
