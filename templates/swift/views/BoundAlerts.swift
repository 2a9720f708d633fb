import SwiftUI

extension View {
  /// Presents the sheet in the binding. `onButton` gets an alert or an action sheet and the button
  /// that answered it, once the binding is nil.
  public func withSheetDestinations(
    sheet: Binding<SheetDestination?>, overlayAnimation: SwiftUI.Animation? = .default,
    onDismiss: (() -> Void)? = nil,
    onButton: @escaping @MainActor (SheetDestination, Navgen.AlertAnswer) -> Void
  ) -> some View {
    modifier(
      Navgen.BoundSheet(sheet: sheet, overlayAnimation: overlayAnimation, onDismiss: onDismiss) {
        alert, index in
        if let button = NavgenTable.button(index, of: alert.name) { onButton(alert, button) }
      })
  }
}
