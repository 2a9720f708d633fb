import Foundation

extension Navgen {
  /// Brings the sheets on screen into line with those that are wanted, one step at a time.
  ///
  /// SwiftUI presents only one new sheet per update, and none while another is leaving. So each
  /// step waits for the last one's sheet to appear or disappear, but not for ever.
  package struct SheetStepper {
    /// The report that the next step waits for.
    package enum Awaited: Equatable, Sendable {
      case appearance(id: Int)
      case disappearance(id: Int)
      /// The button of an alert that has closed.
      case answer(id: Int)
    }

    /// Longer than any of the system's transitions.
    private static let reportTimeout = Swift.Duration.seconds(1)

    /// An alert never says that it has gone, so this much always passes before the next sheet.
    private static let alertExitTime = Swift.Duration.milliseconds(500)

    /// After this many tries in a row, a sheet beneath that is off the screen is taken to be gone.
    private static let maxTries = 15

    /// How many sheets have appeared and gone again.
    package private(set) var closedCount = 0
    /// Bottom to top.
    private var layers: [SheetLayer] = []
    private var wanted: [PresentedSheet] = []
    /// Each with the depth that it can present.
    private var sources = SourceList<Int>()
    /// Its source may come back as it leaves, and go again when it is presented.
    private var sheetThatLostSource: SheetDestination?
    private var lastID = 0
    private var failedTries = 0
    private let hasCovers: Bool

    /// `hasCovers` tells whether the platform has full-screen covers.
    package init(hasCovers: Bool) {
      self.hasCovers = hasCovers
    }

    package var awaited: Awaited? {
      guard let top = layers.last else { return nil }
      if top.answer == .due { return .answer(id: top.id) }
      if top.isLeaving { return .disappearance(id: top.id) }
      return top.hasAppeared ? nil : .appearance(id: top.id)
    }

    /// How long to wait for `awaited`.
    package var timeout: Swift.Duration {
      guard let top = layers.last, top.look.isAlert, top.answer != .due else {
        return Self.reportTimeout
      }
      return Self.alertExitTime
    }

    /// What SwiftUI is to present at a depth.
    package func layer(at depth: Int) -> SheetLayer? {
      depth < layers.count && !layers[depth].isLeaving ? layers[depth] : nil
    }

    /// What SwiftUI is to present at a depth, or what is still leaving from there.
    package func occupant(at depth: Int) -> SheetLayer? {
      depth < layers.count ? layers[depth] : nil
    }

    /// The layer as it is now, since SwiftUI may draw from an earlier copy.
    package func latest(_ layer: SheetLayer) -> SheetLayer {
      index(of: layer.id).map { layers[$0] } ?? layer
    }

    /// Whether an overlay above the layer keeps the user from closing it.
    package func isHeld(_ layer: SheetLayer) -> Bool {
      guard let index = index(of: layer.id) else { return false }
      return self.layer(at: index + 1)?.look.style == .overlay
    }

    package mutating func setWanted(_ sheets: [PresentedSheet]) {
      wanted = sheets
      if !sheets.contains(where: { $0.sheet == sheetThatLostSource }) { sheetThatLostSource = nil }
      step()
    }

    package mutating func setSource(_ id: UUID, for sheet: SheetDestination, at depth: Int) {
      sources.set(id, for: .sheet(sheet), at: depth)
    }

    /// A source takes along what it presents, so that is presented anew without it.
    package mutating func removeSource(_ id: UUID) {
      sources.remove(id)
      guard let index = layers.firstIndex(where: { $0.anchor == id && !$0.isLeaving }) else {
        return
      }
      // A source that a cover hides is still there.
      if layers[index...].contains(where: { $0.carrier == .fullScreenCover }) { return }
      sheetThatLostSource = layers[index].presented.sheet
      for above in index..<layers.count {
        layers[above].isLeaving = true
        layers[above].isWithdrawn = true
      }
      step()
    }

    package mutating func didAppear(_ id: Int) {
      guard let index = index(of: id) else { return }
      layers[index].hasAppeared = true
      layers[index].isOnScreen = true
      failedTries = 0
      step()
    }

    /// A sheet also disappears when another covers it, and ahead of the report of a swipe.
    package mutating func didDisappear(_ id: Int) {
      guard let index = index(of: id) else { return }
      // The report of its appearance may be lost or late.
      layers[index].hasAppeared = true
      layers[index].isOnScreen = false
      step()
    }

    /// Takes SwiftUI's report that the user closed a sheet, and gives the presentation to close.
    /// Nil if the report is late: its sheet is on its way out, or a successor has yet to appear.
    package mutating func didDismiss(_ id: Int) -> PresentedSheet? {
      guard let index = index(of: id), layers[index].hasAppeared, !layers[index].isLeaving else {
        return nil
      }
      return close(at: index)
    }

    /// SwiftUI clears an alert's binding before or after it runs the button's action. So this
    /// alone does not close the presentation, which would lose the button.
    package mutating func didHideAlert(_ id: Int) {
      guard let index = index(of: id), !layers[index].isLeaving else { return }
      layers[index].isLeaving = true
      layers[index].answer = .due
    }

    /// Takes a tap on an alert's button, and gives the presentation to close. Nil if it is late.
    package mutating func didAnswer(_ id: Int) -> PresentedSheet? {
      guard let index = index(of: id), !layers[index].isLeaving || layers[index].answer == .due
      else { return nil }
      layers[index].answer = .given
      return close(at: index)
    }

    /// Takes `onDismiss`, in case the report of the swipe itself was lost. It names no sheet, so it
    /// counts only for one that is off the screen and that no other covers.
    package mutating func didEndPresentation(at depth: Int) -> PresentedSheet? {
      guard let layer = layer(at: depth), !layer.isOnScreen,
        !layers.dropFirst(depth + 1).contains(where: \.hasAppeared)
      else { return nil }
      return didDismiss(layer.id)
    }

    /// Goes on without a report that has not come in time. It gives the presentation to close if
    /// that was an alert's button.
    package mutating func didTimeOut(_ report: Awaited) -> PresentedSheet? {
      guard report == awaited else { return nil }
      switch report {
      case .answer(let id):
        layers[layers.count - 1].isOnScreen = false
        return didAnswer(id)
      case .disappearance(let id):
        didDisappear(id)
      case .appearance:
        // Another modal is in the way, and SwiftUI will not try again by itself.
        failedTries += 1
        withdraw(at: layers.count - 1)
      }
      return nil
    }

    private mutating func close(at index: Int) -> PresentedSheet {
      let presented = layers[index].presented
      for above in index..<layers.count { layers[above].isLeaving = true }
      // Until its owner hears of the dismissal, the sheet is still wanted, and would come back.
      if keptCount(includingLeaving: true) > index { wanted = Array(wanted.prefix(index)) }
      step()
      return presented
    }

    /// Takes a layer back, so that the next step presents its sheet anew.
    private mutating func withdraw(at index: Int) {
      layers[index].isLeaving = true
      layers[index].isWithdrawn = true
      // It may be there without having said so, and then needs time to leave.
      layers[index].isOnScreen = true
      guard failedTries >= Self.maxTries, index > 0, !layers[index - 1].isOnScreen else { return }
      failedTries = 0
      withdraw(at: index - 1)
    }

    private func index(of id: Int) -> Int? {
      layers.firstIndex { $0.id == id }
    }

    /// How many layers, from the bottom, show what is wanted there.
    private func keptCount(includingLeaving: Bool) -> Int {
      var count = 0
      for (layer, presented) in zip(layers, wanted) {
        guard includingLeaving || !layer.isLeaving, layer.canShow(presented) else { break }
        count += 1
      }
      return count
    }

    /// Closes the top layer that is not wanted, or else adds the next one that is.
    private mutating func step() {
      let kept = keptCount(includingLeaving: false)
      for index in 0..<kept { layers[index].presented = wanted[index] }
      while layers.count > kept {
        let top = layers.count - 1
        layers[top].isLeaving = true
        // The sheet beneath an alert that its user has closed need not wait to leave.
        if layers[top].answer == .given, top > kept { layers[top].isOnScreen = false }
        // A sheet that has left takes those above it along, whether or not they say so.
        guard let gone = layers.firstIndex(where: { $0.isLeaving && !$0.isOnScreen }) else {
          return
        }
        closedCount += layers.dropFirst(gone).filter { $0.hasAppeared && !$0.isWithdrawn }.count
        layers.removeLast(layers.count - gone)
      }
      let isTopInPlace = layers.last?.hasAppeared ?? true
      guard wanted.count > kept, isTopInPlace else { return }
      lastID += 1
      layers.append(
        SheetLayer(
          id: lastID, presented: wanted[kept], above: layers.last,
          source: source(of: wanted[kept].sheet, at: kept), hasCovers: hasCovers))
      sheetThatLostSource = nil
    }

    /// The latest to appear. Every other try goes without, in case the source cannot present.
    private func source(of sheet: SheetDestination, at depth: Int) -> UUID? {
      guard failedTries.isMultiple(of: 2), sheet != sheetThatLostSource else { return nil }
      return sources[.sheet(sheet)].last { $0.place == depth }?.id
    }
  }
}
