import Foundation
import SwiftUI

extension Navgen {
  /// Presents an alert or an action sheet. Its text is verbatim, since it is translated already.
  struct Alerts: ViewModifier {
    let presenter: SheetPresenter
    let anchor: UUID?

    func body(content: Self.Content) -> some View {
      // One that is leaving keeps its text and its buttons, whose action may be yet to run.
      let layer = presenter.stepper.occupant(at: presenter.depth)
      let alert = layer.flatMap { Alert.of($0.presented.sheet) }
      let title = SwiftUI.Text(verbatim: alert?.title ?? "")
      return
        content
        .alert(title, isPresented: isPresented(.alert)) {
          buttons(of: alert, layerID: layer?.id)
        } message: {
          message(of: alert)
        }
        .confirmationDialog(
          title, isPresented: isPresented(.actionSheet),
          titleVisibility: alert?.isTitleStated == true ? .visible : .hidden
        ) {
          buttons(of: alert, layerID: layer?.id)
        } message: {
          message(of: alert)
        }
    }

    /// It holds on to the layer that it was made for, so that a late report spares a successor.
    private func isPresented(_ carrier: SheetLayer.Carrier) -> Binding<Bool> {
      let shown = presenter.layer(on: carrier, at: anchor)
      return Binding {
        presenter.layer(on: carrier, at: anchor) != nil
      } set: { isPresented in
        if !isPresented, let shown { presenter.stepper.didHideAlert(shown.id) }
      }
    }

    private func message(of alert: Alert?) -> SwiftUI.Text? {
      alert?.message.map { SwiftUI.Text(verbatim: $0) }
    }

    private func buttons(of alert: Alert?, layerID: Int?) -> some View {
      ForEach(Array((alert?.buttons ?? []).enumerated()), id: \.offset) { index, button in
        SwiftUI.Button(button.title, role: role(of: button)) {
          guard let layerID, let presented = presenter.stepper.didAnswer(layerID) else { return }
          presenter.source.didDismiss(presented, index)
        }
      }
    }

    private func role(of button: Alert.Button) -> SwiftUI.ButtonRole? {
      switch button.role {
      case .cancel: return .cancel
      case .destructive: return .destructive
      case nil: return nil
      }
    }
  }
}
