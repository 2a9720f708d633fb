import Foundation
import SwiftUI

/// Draws a router's tabs, stacks and sheets, and gives it the scene's links and stored state.
///
/// Views get the router from `@Environment(Router.self)`.
public struct NavigationHost: View {
  /// For each of the app's own activity types, where an activity of that type leads.
  public typealias Activities = [String: @MainActor (NSUserActivity) -> Destination?]

  private let screens: Navgen.Screens
  private let restoresState: Bool
  private let activities: Activities
  private let navgenOnUnmatched: (@MainActor (URL) -> Void)?
  @SwiftUI.State private var stepper = Navgen.Sheets.newStepper

  init(
    _ screens: Navgen.Screens, restoresState: Bool, activities: Activities,
    onUnmatchedLink: (@MainActor (URL) -> Void)?
  ) {
    self.screens = screens
    self.restoresState = restoresState
    self.activities = activities
    self.navgenOnUnmatched = onUnmatchedLink
  }

  private var router: Router { screens.router }

  public var body: some View {
    let state = screens.state
    ZStack {
      if state.isWalled { SwiftUI.Color.clear } else { Navgen.Tabs(screens: screens) }
    }
    .transaction(value: state.isWalled ? nil : state.selectedTab) {
      if !router.isAnimated { $0.disablesAnimations = true }
    }
    .modifier(Navgen.Sheets(stepper: $stepper, source: source))
    .onChange(of: state.sheetsVersion, initial: true) { updateSheets() }
    .onOpenURL { state.didReceive($0, onUnmatched: navgenOnUnmatched) }
    .onContinueUserActivity(NSUserActivityTypeBrowsingWeb) { activity in
      if let url = activity.webpageURL { state.didReceive(url, onUnmatched: navgenOnUnmatched) }
    }
    // Without this, macOS opens a new window for each link.
    .handlesExternalEvents(preferring: [], allowing: ["*"])
    .background { sceneHandlers }
    .environment(router)
    .environment(state.zoomSources)
  }

  private var source: Navgen.SheetSource {
    let state = screens.state
    return Navgen.SheetSource(overlayAnimation: screens.options.overlayAnimation) { sheet in
      SwiftUI.AnyView(screens.view(of: .sheet(sheet)))
    } stack: { presented, root in
      SwiftUI.AnyView(
        Navgen.SheetStack(screens: screens, stack: state.stack(of: presented), root: root))
    } didDismiss: { presented, tapped in
      state.didDismiss(presented, tapped: tapped)
      // A login wall does not close, so it has to come back.
      updateSheets()
    } isAnimated: {
      router.isAnimated
    }
  }

  /// Invisible views that restore the scene and receive the app's own activities.
  @ViewBuilder private var sceneHandlers: some View {
    if restoresState { Navgen.SceneRestorer(router: router, keep: screens.options.keep) }
    ForEach(activities.keys.sorted(), id: \.self) { type in
      SwiftUI.Color.clear.onContinueUserActivity(type) { activity in
        if let destination = activities[type]?(activity) { router.open(destination) }
      }
    }
  }

  private func updateSheets() {
    Navgen.withAnimations(enabled: router.isAnimated) { stepper.setWanted(screens.state.sheets) }
  }
}

extension Navgen {
  /// Restores the router from the scene's storage, and then saves each change there.
  struct SceneRestorer: View {
    let router: Router
    let keep: HostOptions.Keep?
    @SceneStorage("Navgen.snapshot") private var snapshot = ""

    var body: some View {
      SwiftUI.Color.clear.onChange(of: router.isReady ? router.state : nil, initial: true) {
        HostState.of(router).restoreScene(snapshot, keep: keep)
        // Until the router is ready, its state is not yet the restored one.
        if router.isReady { snapshot = router.snapshot() }
      }
    }
  }
}
