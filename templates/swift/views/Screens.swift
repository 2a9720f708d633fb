import SwiftUI

extension Navgen {
  /// Makes the views of a host's destinations. SwiftUI compares a class by identity, so a view
  /// that holds this is not redrawn with its parent.
  @MainActor
  final class Screens {
    let router: Router
    let state: HostState
    let ownRoot: SwiftUI.AnyView?
    let options: HostOptions
    private let wrap: @MainActor (Destination, SwiftUI.AnyView) -> SwiftUI.AnyView

    init<Wrapped: View>(
      router: Router, ownRoot: SwiftUI.AnyView?, options: HostOptions,
      wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped
    ) {
      self.router = router
      self.state = .of(router)
      self.ownRoot = ownRoot
      self.options = options
      self.wrap = { SwiftUI.AnyView(wrap($0, $1)) }
    }

    /// Environment values do not always reach a sheet, so each view gets the router anew.
    func view(of destination: Destination) -> some View {
      wrap(destination, destination.view).environment(router)
    }

    /// `path` is all of `stack`, or one column's part.
    func stack(_ path: Binding<[Route]>, of stack: HostStack, root: some View) -> some View {
      NavigationStack(path: path) {
        root.navigationDestination(for: Route.self) { route in
          // Without an identity of its own, a replaced entry would keep the old view's state.
          zooming(SwiftUI.AnyView(self.view(of: .route(route))), into: .route(route)).id(route)
        }
      }
      .transaction(value: path.wrappedValue) {
        if !self.router.isAnimated || !stack.isAnimated { $0.disablesAnimations = true }
      }
    }
  }

  struct SheetStack: View {
    let screens: Screens
    @SwiftUI.Bindable var stack: HostStack
    let root: SwiftUI.AnyView

    var body: some View {
      screens.stack($stack.path, of: stack, root: root)
    }
  }
}
