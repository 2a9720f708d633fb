import Foundation
import SwiftUI

extension NavigationHost {
  /// What the host's `tab` says of one tab. A plainer name could be one of the app's.
  public struct NavgenTabOptions {
    let isHidden: Bool
    let badge: String?

    /// A count of zero shows no badge.
    public init(hidden: Bool = false, badge: Int? = nil) {
      self.isHidden = hidden
      self.badge = badge == 0 ? nil : badge?.formatted()
    }

    /// The badge is shown as it is, and not translated. Empty text shows none.
    @_disfavoredOverload
    public init(hidden: Bool = false, badge: String?) {
      self.isHidden = hidden
      self.badge = badge == "" ? nil : badge
    }
  }
}

extension Navgen {
  /// The host's optional arguments, with their views' types erased.
  struct HostOptions {
    typealias Keep = @MainActor (Destination) -> Bool

    var keep: Keep?
    var overlayAnimation: SwiftUI.Animation? = .default
    var columnVisibility: Binding<SwiftUI.NavigationSplitViewVisibility>?
    var detailPlaceholder: @MainActor (Route?) -> SwiftUI.AnyView? = { _ in nil }
    var tab: @MainActor (AppTab) -> NavigationHost.NavgenTabOptions = { _ in .init() }
    var onReselect: (@MainActor (AppTab) -> Void)?
    var tabMenu: @MainActor (AppTab) -> SwiftUI.AnyView? = { _ in nil }
    var wrapTab: @MainActor (AppTab, SwiftUI.AnyView) -> SwiftUI.AnyView = { $1 }
    var wrapTabView: @MainActor (SwiftUI.AnyView) -> SwiftUI.AnyView = { $0 }

    /// Nil for an empty view, which SwiftUI could not tell from a menu once it is erased.
    @MainActor static func erased(_ view: some View) -> SwiftUI.AnyView? {
      view is SwiftUI.EmptyView ? nil : SwiftUI.AnyView(view)
    }
  }
}
