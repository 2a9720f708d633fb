import SwiftUI

extension View {
  /// Presents the sheet in the binding. An overlay comes and goes with that animation.
  @_disfavoredOverload
  public func withSheetDestinations(
    sheet: Binding<SheetDestination?>, overlayAnimation: SwiftUI.Animation?,
    onDismiss: (() -> Void)? = nil
  ) -> some View {
    modifier(
      Navgen.BoundSheet(sheet: sheet, overlayAnimation: overlayAnimation, onDismiss: onDismiss))
  }
}

extension Navgen {
  @MainActor static func overlay(_ layer: SheetLayer?, from presenter: SheetPresenter) -> some View
  {
    OverlayCard(layer: layer, presenter: presenter)
  }

  #if !os(macOS)
    /// The cover comes and goes at once, or its backdrop would slide like a sheet.
    @MainActor static func clearCover(_ layer: Binding<SheetLayer?>, from presenter: SheetPresenter)
      -> some View
    {
      SwiftUI.Color.clear
        .fullScreenCover(item: layer) {
          CoverContent(layer: $0, presenter: presenter).presentationBackground(SwiftUI.Color.clear)
        }
        .transaction(value: layer.wrappedValue?.id) { $0.disablesAnimations = true }
    }

    /// Brings the card in once the cover is up, so that it has its own transition.
    private struct CoverContent: View {
      let layer: SheetLayer
      let presenter: SheetPresenter
      @SwiftUI.State private var isCoverUp = false

      var body: some View {
        SwiftUI.Color.clear
          .overlay { OverlayCard(layer: isCoverUp ? layer : nil, presenter: presenter) }
          .onAppear { withAnimations(enabled: true) { isCoverUp = true } }
      }
    }
  #endif

  /// A card over a dimmed backdrop.
  struct OverlayCard: View {
    let layer: SheetLayer?
    let presenter: SheetPresenter
    var zooms = Zooms()
    @SwiftUI.Environment(\.accessibilityReduceMotion) private var reducesMotion

    var body: some View {
      GeometryReader { space in layers(in: space) }
    }

    private func layers(in space: SwiftUI.GeometryProxy) -> some View {
      ZStack {
        if let layer {
          let look = layer.look
          backdrop(of: layer, look)
            .transition(look.transition == .instant ? AnyTransition.identity : .opacity)
          presenter.view(of: layer) { SwiftUI.AnyView(card($0, of: layer, look)) }
            .accessibilityElement(children: .contain)
            .accessibilityAddTraits(.isModal)
            .accessibilityAction(.escape) { if look.isDismissible { dismiss(layer) } }
            .id(layer.id)
            .zIndex(1)
            .transition(transition(of: layer, in: space))
        }
      }
      .frame(maxWidth: .infinity, maxHeight: .infinity)
      .animation(reducesMotion ? .default : presenter.source.overlayAnimation, value: layer?.id)
    }

    private func dismiss(_ layer: SheetLayer) {
      presenter.dismiss(layer)
    }

    /// As a button, it answers a tap, VoiceOver and the Escape key.
    private func backdrop(of layer: SheetLayer, _ look: SheetLook) -> some View {
      SwiftUI.Button {
        if look.isDismissible { dismiss(layer) }
      } label: {
        SwiftUI.Color.black.opacity(0.4).ignoresSafeArea()
      }
      .buttonStyle(.plain)
      .keyboardShortcut(.cancelAction)
      .accessibilityLabel(closeLabel)
      .accessibilityHidden(!look.isDismissible)
    }

    private func card(_ view: SwiftUI.AnyView, of layer: SheetLayer, _ look: SheetLook)
      -> some View
    {
      GeometryReader { space in
        view
          .frame(maxWidth: 480)
          .frame(height: look.overlayHeight(in: Double(space.size.height)).map { CGFloat($0) })
          .background(.regularMaterial)
          .clipShape(RoundedRectangle(cornerRadius: 20))
          .gesture(
            DragGesture().onEnded { drag in
              if look.isDismissed(byDrag: Double(drag.translation.height)) { dismiss(layer) }
            }
          )
          .frame(maxWidth: .infinity, maxHeight: .infinity, alignment: alignment(look.position))
      }
      .padding()
    }

    private func alignment(_ position: SheetLook.Position) -> SwiftUI.Alignment {
      switch position {
      case .top: return .top
      case .center: return .center
      case .bottom: return .bottom
      }
    }

    private func transition(of layer: SheetLayer, in space: SwiftUI.GeometryProxy) -> AnyTransition
    {
      let source = sourcePoint(of: layer, in: space)
      switch layer.look.cardMotion(hasSource: source != nil, reducesMotion: reducesMotion) {
      case .instant: return .identity
      case .fade: return .opacity
      case .zoom: return .scale(scale: 0.1, anchor: source ?? .center).combined(with: .opacity)
      case .slideFromTop: return .move(edge: .top)
      case .slideFromBottom: return .move(edge: .bottom)
      }
    }

    private func sourcePoint(of layer: SheetLayer, in space: SwiftUI.GeometryProxy)
      -> SwiftUI.UnitPoint?
    {
      let center = zooms.center(of: .sheet(layer.presented.sheet))
      let frame = space.frame(in: .global)
      guard let center, !frame.isEmpty else { return nil }
      return SwiftUI.UnitPoint(
        x: (CGFloat(center.x) - frame.minX) / frame.width,
        y: (CGFloat(center.y) - frame.minY) / frame.height)
    }
  }
}
