import Foundation
import Observation
import SwiftUI

extension Navgen {
  /// Lets the sources in a view present for it, and presents from its middle what has no source.
  @MainActor static func anchoring(_ view: some View, to presenter: SheetPresenter) -> some View {
    view
      .environment(NearestPresenter(presenter))
      .background {
        SwiftUI.Color.clear
          .frame(width: 1, height: 1)
          .modifier(Anchored(presenter: presenter, anchor: nil))
      }
  }

  /// It is `Observable` only to go in the environment. A new one comes with each change.
  @MainActor
  final class NearestPresenter: Observable {
    let presenter: SheetPresenter

    init(_ presenter: SheetPresenter) {
      self.presenter = presenter
    }
  }

  /// Offers its view to the stepper, for as long as that is on screen.
  struct AnchorSource: ViewModifier {
    let sheet: SheetDestination
    @SwiftUI.Environment(NearestPresenter.self) private var nearest: NearestPresenter?
    @SwiftUI.State private var id = UUID()
    @SwiftUI.State private var isOnScreen = false

    func body(content: Self.Content) -> some View {
      if let presenter = nearest?.presenter {
        content
          .modifier(Anchored(presenter: presenter, anchor: id))
          .onAppear {
            isOnScreen = true
            offer(to: presenter)
          }
          .onChange(of: sheet) { if isOnScreen { offer(to: presenter) } }
          .onDisappear {
            isOnScreen = false
            presenter.stepper.removeSource(id)
          }
      } else {
        content
      }
    }

    private func offer(to presenter: SheetPresenter) {
      presenter.stepper.setSource(id, for: sheet, at: presenter.depth)
    }
  }

  /// Presents the popover, alert or action sheet that the stepper has given to one anchor.
  struct Anchored: ViewModifier {
    let presenter: SheetPresenter
    let anchor: UUID?

    func body(content: Self.Content) -> some View {
      content
        .popover(item: presenter.binding(for: .popover, at: anchor)) { popover($0) }
        .modifier(Alerts(presenter: presenter, anchor: anchor))
    }

    /// A popover takes the size of its content, and a stack has no height of its own.
    private func popover(_ layer: SheetLayer) -> some View {
      let height: CGFloat? = layer.presented.sheet.hasStack ? 480 : nil
      return presenter.sheet(layer) { view in
        SwiftUI.AnyView(
          view.frame(minWidth: 280, idealHeight: height, maxHeight: .infinity, alignment: .top))
      }
      .presentationCompactAdaptation(.sheet)
    }
  }
}
