import Foundation
import SwiftUI

extension Navgen {
  /// Puts a sheet's view in its surroundings, such as an overlay's card.
  typealias Framing = @MainActor (SwiftUI.AnyView) -> SwiftUI.AnyView

  /// Whoever owns the sheets: a router, or the app's own binding.
  struct SheetSource {
    let overlayAnimation: SwiftUI.Animation?
    let view: @MainActor (SheetDestination) -> SwiftUI.AnyView
    /// Puts the view of a sheet with `stack: true` at the root of its stack.
    let stack: @MainActor (PresentedSheet, SwiftUI.AnyView) -> SwiftUI.AnyView
    /// Also gets the index of an alert's button, if one was tapped.
    let didDismiss: @MainActor (PresentedSheet, Int?) -> Void
    let isAnimated: @MainActor () -> Bool
  }

  /// Presents all of a stepper's sheets, and tells it when a report is overdue.
  struct Sheets: ViewModifier {
    @Binding var stepper: SheetStepper
    let source: SheetSource

    static var newStepper: SheetStepper {
      #if os(macOS)
        SheetStepper(hasCovers: false)
      #else
        SheetStepper(hasCovers: true)
      #endif
    }

    func body(content: Self.Content) -> some View {
      content
        .modifier(SheetPresenter(stepper: $stepper, depth: 0, source: source))
        .onChange(of: stepper.awaited, initial: true) { _, report in
          guard let report else { return }
          let timeout = stepper.timeout
          // The `task` modifier would be cancelled when a full-screen cover hides this view.
          _Concurrency.Task { @MainActor in
            try? await _Concurrency.Task.sleep(for: timeout)
            guard stepper.awaited == report else { return }
            if let presented = stepper.didTimeOut(report) { source.didDismiss(presented, nil) }
          }
        }
    }
  }

  /// Presents the sheet at one depth, which in turn presents the next.
  struct SheetPresenter: ViewModifier {
    @Binding var stepper: SheetStepper
    let depth: Int
    let source: SheetSource

    func body(content: Self.Content) -> some View {
      let onDismiss = { didEnd() }
      let isInstant = stepper.occupant(at: depth)?.look.transition == .instant
      return Navgen.anchoring(content, to: self)
        .overlay { Navgen.overlay(layer(on: .inline), from: self) }
        #if os(macOS)
          // On macOS a sheet takes the size of its content, and a list has no size of its own.
          .sheet(item: binding(for: .sheet), onDismiss: onDismiss) {
            sheet($0).frame(minWidth: 360, minHeight: 240)
          }
        #else
          .sheet(item: binding(for: .sheet), onDismiss: onDismiss) { sheet($0) }
          .fullScreenCover(item: binding(for: .fullScreenCover), onDismiss: onDismiss) { sheet($0) }
          .background { clearCover(binding(for: .clearCover), from: self) }
        #endif
        .transaction(value: stepper.layer(at: depth)?.id) {
          if isInstant { $0.disablesAnimations = true }
        }
    }

    func layer(on carrier: SheetLayer.Carrier, at anchor: UUID? = nil) -> SheetLayer? {
      guard let layer = stepper.layer(at: depth), layer.anchor == anchor else { return nil }
      return layer.carrier == carrier ? layer : nil
    }

    /// It holds on to the layer that it was made for, so that a late report spares a successor.
    func binding(for carrier: SheetLayer.Carrier, at anchor: UUID? = nil) -> Binding<SheetLayer?> {
      let shown = layer(on: carrier, at: anchor)
      return Binding {
        layer(on: carrier, at: anchor)
      } set: { new in
        if new == nil, let shown { dismiss(shown) }
      }
    }

    func dismiss(_ layer: SheetLayer) {
      if let presented = stepper.didDismiss(layer.id) { source.didDismiss(presented, nil) }
    }

    private func didEnd() {
      if let presented = stepper.didEndPresentation(at: depth) { source.didDismiss(presented, nil) }
    }

    /// Sets only what the manifest states, so that the sheet's own view can set the rest.
    func sheet(_ layer: SheetLayer, framed: Framing = { $0 }) -> SwiftUI.AnyView {
      let look = stepper.latest(layer).look
      let detents = Set(look.detents.map(Self.detent))
      var sheet = view(of: layer, framed: framed)
      if !detents.isEmpty { sheet = SwiftUI.AnyView(sheet.presentationDetents(detents)) }
      if !look.isDismissible { sheet = SwiftUI.AnyView(sheet.interactiveDismissDisabled()) }
      return look.style == .popover ? sheet : zooming(sheet, into: .sheet(layer.presented.sheet))
    }

    /// The next depth is presented from outside the frame, so that its overlay is not cut to it.
    func view(of layer: SheetLayer, framed: Framing) -> SwiftUI.AnyView {
      let layer = stepper.latest(layer)
      let isHeld = stepper.isHeld(layer)
      let content = SheetChrome(layer: layer, source: source, isHeld: isHeld) { dismiss(layer) }
      return SwiftUI.AnyView(
        ZStack { framed(SwiftUI.AnyView(content)) }
          .frame(maxWidth: .infinity, maxHeight: .infinity)
          // On a view of its own, so that the sheet's view keeps its identity.
          .background { if isHeld { SwiftUI.Color.clear.interactiveDismissDisabled() } }
          .modifier(SheetPresenter(stepper: $stepper, depth: depth + 1, source: source))
          .onAppear {
            withAnimations(enabled: source.isAnimated()) { stepper.didAppear(layer.id) }
          }
          .onDisappear {
            withAnimations(enabled: source.isAnimated()) { stepper.didDisappear(layer.id) }
          })
    }

    private nonisolated static func detent(_ detent: SheetLook.Detent) -> PresentationDetent {
      switch detent {
      case .medium: return .medium
      case .large: return .large
      case .fraction(let fraction): return .fraction(CGFloat(fraction))
      }
    }
  }

  static func withAnimations(enabled: Bool, _ change: () -> Void) {
    var transaction = SwiftUI.Transaction()
    transaction.disablesAnimations = !enabled
    withTransaction(transaction, change)
  }
}
