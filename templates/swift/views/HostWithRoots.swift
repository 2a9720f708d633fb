import Foundation
import SwiftUI

extension NavigationHost {
  /// - Parameters:
  ///   - router: The scene's router.
  ///   - restoresState: Whether the state is saved in `SceneStorage`, and restored from it.
  ///   - activities: Where the app's own user activities lead.
  ///   - onUnmatchedLink: Gets a link that the system opened the app for, and that matches nothing.
  ///   - wrap: Puts the app's dependencies or modifiers on every destination's view.
  public init<Wrapped: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    onUnmatchedLink: (@MainActor (URL) -> Void)?,
    @ViewBuilder wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped = { $1 }
  ) {
    self.init(
      Navgen.Screens(router: router, ownRoot: nil, options: .init(), wrap: wrap),
      restoresState: restoresState, activities: activities, onUnmatchedLink: onUnmatchedLink)
  }

  /// Ignores the links that match nothing.
  public init<Wrapped: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    @ViewBuilder wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped = { $1 }
  ) {
    // With a default, `onUnmatchedLink` would take the trailing closure that is meant for `wrap`.
    self.init(
      router: router, restoresState: restoresState, activities: activities, onUnmatchedLink: nil,
      wrap: wrap)
  }

  /// - Parameters:
  ///   - router: The scene's router.
  ///   - restoresState: Whether the state is saved in `SceneStorage`, and restored from it.
  ///   - activities: Where the app's own user activities lead.
  ///   - onUnmatchedLink: Gets a link that the system opened the app for, and that matches nothing.
  ///   - keep: Whether a destination in the scene's stored state is to be shown again.
  ///   - overlayAnimation: How overlays come and go.
  ///   - columnVisibility: Which columns of a split view are shown.
  ///   - detailPlaceholder: Fills an empty detail column, beside the list that it gets.
  ///   - tab: Whether a tab is hidden, and its badge.
  ///   - onReselect: Hears a tap on the selected tab at its root.
  ///   - tabMenu: A tab's context menu in a sidebar.
  ///   - wrapTab: Puts modifiers on a tab's stack.
  ///   - wrapTabView: Puts modifiers on the tab view.
  ///   - wrap: Puts the app's dependencies or modifiers on every destination's view.
  @_disfavoredOverload
  public init<Placeholder: View, Menu: View, WrappedTab: View, WrappedTabs: View, Wrapped: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    onUnmatchedLink: (@MainActor (URL) -> Void)? = nil,
    keep: (@MainActor (Destination) -> Bool)? = nil,
    overlayAnimation: SwiftUI.Animation? = .default,
    columnVisibility: Binding<SwiftUI.NavigationSplitViewVisibility>? = nil,
    @ViewBuilder detailPlaceholder: @escaping @MainActor (Route) -> Placeholder = { _ in
      SwiftUI.EmptyView()
    },
    tab: @escaping @MainActor (AppTab) -> NavgenTabOptions = { _ in .init() },
    onReselect: (@MainActor (AppTab) -> Void)? = nil,
    @ViewBuilder tabMenu: @escaping @MainActor (AppTab) -> Menu = { _ in SwiftUI.EmptyView() },
    @ViewBuilder wrapTab: @escaping @MainActor (AppTab, SwiftUI.AnyView) -> WrappedTab = { $1 },
    @ViewBuilder wrapTabView: @escaping @MainActor (SwiftUI.AnyView) -> WrappedTabs = { $0 },
    @ViewBuilder wrap: @escaping @MainActor (Destination, SwiftUI.AnyView) -> Wrapped
  ) {
    let options = Navgen.HostOptions(
      keep: keep, overlayAnimation: overlayAnimation, columnVisibility: columnVisibility,
      detailPlaceholder: { $0.map { SwiftUI.AnyView(detailPlaceholder($0)) } },
      tab: tab, onReselect: onReselect,
      tabMenu: { Navgen.HostOptions.erased(tabMenu($0)) },
      wrapTab: { SwiftUI.AnyView(wrapTab($0, $1)) },
      wrapTabView: { SwiftUI.AnyView(wrapTabView($0)) })
    self.init(
      Navgen.Screens(router: router, ownRoot: nil, options: options, wrap: wrap),
      restoresState: restoresState, activities: activities, onUnmatchedLink: onUnmatchedLink)
  }

  /// The same without `wrap`, which takes a trailing closure only because it has no default.
  @_disfavoredOverload
  public init<Placeholder: View, Menu: View, WrappedTab: View, WrappedTabs: View>(
    router: Router, restoresState: Bool = true, activities: Activities = [:],
    onUnmatchedLink: (@MainActor (URL) -> Void)? = nil,
    keep: (@MainActor (Destination) -> Bool)? = nil,
    overlayAnimation: SwiftUI.Animation? = .default,
    columnVisibility: Binding<SwiftUI.NavigationSplitViewVisibility>? = nil,
    @ViewBuilder detailPlaceholder: @escaping @MainActor (Route) -> Placeholder = { _ in
      SwiftUI.EmptyView()
    },
    tab: @escaping @MainActor (AppTab) -> NavgenTabOptions = { _ in .init() },
    onReselect: (@MainActor (AppTab) -> Void)? = nil,
    @ViewBuilder tabMenu: @escaping @MainActor (AppTab) -> Menu = { _ in SwiftUI.EmptyView() },
    @ViewBuilder wrapTab: @escaping @MainActor (AppTab, SwiftUI.AnyView) -> WrappedTab = { $1 },
    @ViewBuilder wrapTabView: @escaping @MainActor (SwiftUI.AnyView) -> WrappedTabs = { $0 }
  ) {
    self.init(
      router: router, restoresState: restoresState, activities: activities,
      onUnmatchedLink: onUnmatchedLink, keep: keep, overlayAnimation: overlayAnimation,
      columnVisibility: columnVisibility, detailPlaceholder: detailPlaceholder, tab: tab,
      onReselect: onReselect, tabMenu: tabMenu, wrapTab: wrapTab, wrapTabView: wrapTabView,
      wrap: { $1 })
  }
}
