import Foundation
import SwiftUI

extension Navgen {
  /// Makes a pushed or presented view zoom from its source, where the system can.
  @MainActor static func zooming(_ view: SwiftUI.AnyView, into destination: Destination)
    -> SwiftUI.AnyView
  {
    #if !os(macOS)
      if #available(iOS 18, visionOS 2, *), TransitionStyle.of(destination) == .zoom {
        return SwiftUI.AnyView(ZoomTarget(view: view, destination: destination))
      }
    #endif
    return view
  }

  /// The zooms' sources, as the view that holds this sees them.
  @MainActor
  struct Zooms: SwiftUI.DynamicProperty {
    @SwiftUI.Environment(ZoomSources.self) private var hostSources: ZoomSources?
    @SwiftUI.Environment(\.accessibilityReduceMotion) private var reducesMotion

    var sources: ZoomSources { hostSources ?? .shared }

    func namespace(of destination: Destination) -> SwiftUI.Namespace.ID? {
      let origin = sources.origin(of: destination, reducesMotion: reducesMotion)
      return origin?.namespace.base as? SwiftUI.Namespace.ID
    }

    func center(of destination: Destination) -> (x: Double, y: Double)? {
      sources.origin(of: destination, reducesMotion: reducesMotion)?.center
    }
  }

  /// Makes its view known as a zoom's origin, for as long as that is on screen.
  struct ZoomSource: ViewModifier {
    /// Each source has a namespace of its own, so all can have one id.
    static let transitionID = 0

    let destination: Destination
    var zooms = Zooms()
    @SwiftUI.Namespace private var namespace
    @SwiftUI.State private var id = UUID()
    @SwiftUI.State private var isOnScreen = false

    func body(content: Self.Content) -> some View {
      marked(content)
        .onAppear { isOnScreen = true }
        .onDisappear {
          isOnScreen = false
          zooms.sources.remove(id)
        }
    }

    /// The host draws an overlay's zoom itself, from the source's place in the window.
    @ViewBuilder private func marked(_ content: Self.Content) -> some View {
      if let sheet = destination.sheet, SheetLook.of(sheet).style == .overlay {
        content.background {
          GeometryReader { space in
            let frame = space.frame(in: .global)
            let center = (x: Double(frame.midX), y: Double(frame.midY))
            offering(SwiftUI.Color.clear, center: center).onChange(of: frame) { offer(center) }
          }
        }
      } else if #available(iOS 18, macOS 15, visionOS 2, *) {
        offering(content.matchedTransitionSource(id: Self.transitionID, in: namespace), center: nil)
      } else {
        content
      }
    }

    private func offering(_ view: some View, center: (x: Double, y: Double)?) -> some View {
      view.onChange(of: isOnScreen ? destination : nil, initial: true) { offer(center) }
    }

    private func offer(_ center: (x: Double, y: Double)?) {
      guard isOnScreen else { return }
      zooms.sources.set(id, for: destination, namespace: namespace, center: center)
    }
  }

  #if !os(macOS)
    @available(iOS 18, visionOS 2, *)
    private struct ZoomTarget: View {
      let view: SwiftUI.AnyView
      let destination: Destination
      var zooms = Zooms()

      var body: some View {
        FirstOrigin(view: view, namespace: zooms.namespace(of: destination))
      }
    }

    /// Keeps the origin that it started with, since the view then hides its source.
    @available(iOS 18, visionOS 2, *)
    private struct FirstOrigin: View {
      let view: SwiftUI.AnyView
      @SwiftUI.State var namespace: SwiftUI.Namespace.ID?

      var body: some View {
        if let namespace {
          view.navigationTransition(.zoom(sourceID: ZoomSource.transitionID, in: namespace))
        } else {
          view
        }
      }
    }
  #endif
}
