import Foundation
import SwiftUI

extension NavigationHost {
  /// - Parameters:
  ///   - router: The scene's router.
  ///   - restoresState: Whether the state is saved in `SceneStorage`, and restored from it.
  ///   - activities: Where the app's own user activities lead.
  ///   - onUnmatchedLink: Gets a link that the system opened the app for, and that matches nothing.
  ///   - root: The view at the bottom of the stack, since the manifest has no root.
  ///   - wrap: Puts the app's dependencies or modifiers on every destination's view.
  public init<Root: View, Wrapped: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    onUnmatchedLink: (@MainActor (URL) -> Void)? = nil,
    @ViewBuilder root: () -> Root,
    @ViewBuilder wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped = { $1 }
  ) {
    self.init(
      Navgen.Screens(
        router: router, ownRoot: SwiftUI.AnyView(root()), options: .init(), wrap: wrap),
      restoresState: restoresState, activities: activities, onUnmatchedLink: onUnmatchedLink)
  }

  /// - Parameters:
  ///   - router: The scene's router.
  ///   - restoresState: Whether the state is saved in `SceneStorage`, and restored from it.
  ///   - activities: Where the app's own user activities lead.
  ///   - onUnmatchedLink: Gets a link that the system opened the app for, and that matches nothing.
  ///   - keep: Whether a destination in the scene's stored state is to be shown again.
  ///   - overlayAnimation: How overlays come and go.
  ///   - columnVisibility: Which columns of a split view are shown.
  ///   - detailPlaceholder: Fills an empty detail column. It gets the list, or nil for `root`.
  ///   - wrapTab: Puts modifiers on the stack.
  ///   - root: The view at the bottom of the stack, since the manifest has no root.
  ///   - wrap: Puts the app's dependencies or modifiers on every destination's view.
  @_disfavoredOverload
  public init<Placeholder: View, WrappedTab: View, Root: View, Wrapped: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    onUnmatchedLink: (@MainActor (URL) -> Void)? = nil,
    keep: (@MainActor (Destination) -> Bool)? = nil,
    overlayAnimation: SwiftUI.Animation? = .default,
    columnVisibility: Binding<SwiftUI.NavigationSplitViewVisibility>? = nil,
    @ViewBuilder detailPlaceholder: @escaping @MainActor (Route?) -> Placeholder = { _ in
      SwiftUI.EmptyView()
    },
    @ViewBuilder wrapTab: @escaping @MainActor (AppTab, SwiftUI.AnyView) -> WrappedTab = { $1 },
    @ViewBuilder root: () -> Root,
    @ViewBuilder wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped = { $1 }
  ) {
    let options = Navgen.HostOptions(
      keep: keep, overlayAnimation: overlayAnimation, columnVisibility: columnVisibility,
      detailPlaceholder: { SwiftUI.AnyView(detailPlaceholder($0)) },
      wrapTab: { SwiftUI.AnyView(wrapTab($0, $1)) })
    self.init(
      Navgen.Screens(
        router: router, ownRoot: SwiftUI.AnyView(root()), options: options, wrap: wrap),
      restoresState: restoresState, activities: activities, onUnmatchedLink: onUnmatchedLink)
  }
}
