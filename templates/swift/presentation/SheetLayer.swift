import Foundation

extension Navgen {
  /// One showing of a sheet. Reports name its `id`, so a late one never reaches a successor.
  package struct SheetLayer: Identifiable {
    /// What puts a layer on the screen.
    package enum Carrier {
      case sheet, fullScreenCover, popover, alert, actionSheet
      /// An overlay, drawn on the view beneath it.
      case inline
      /// An overlay in a transparent cover, since the sheet beneath it does not fill the screen.
      case clearCover
    }

    /// How far an alert or an action sheet has got with its user.
    enum Answer {
      case open
      /// SwiftUI has closed it, and may yet say which button did that.
      case due
      case given
    }

    package let id: Int
    package var presented: PresentedSheet
    package let carrier: Carrier
    /// The source that presents it. With none, the host does.
    package let anchor: UUID?
    var hasAppeared: Bool
    var isOnScreen: Bool
    var isLeaving = false
    /// Set when it is taken back to be presented again, which is not the end of its sheet.
    var isWithdrawn = false
    var answer = Answer.open

    package var look: SheetLook { .of(presented) }

    init(
      id: Int, presented: PresentedSheet, above lower: SheetLayer?, source: UUID?, hasCovers: Bool
    ) {
      let look = SheetLook.of(presented)
      let isOverPartOfScreen = lower?.carrier == .sheet || lower?.carrier == .popover
      self.id = id
      self.presented = presented
      carrier =
        switch look.style {
        case .sheet: .sheet
        case .fullScreen: hasCovers ? .fullScreenCover : .sheet
        case .overlay: hasCovers && isOverPartOfScreen ? .clearCover : .inline
        case .popover: .popover
        case .alert: .alert
        case .actionSheet: .actionSheet
        }
      anchor = look.isAnchored ? source : nil
      // SwiftUI reports neither the coming nor the going of an alert.
      hasAppeared = look.isAlert
      isOnScreen = look.isAlert
    }

    /// Whether the layer can change to that sheet in place, without closing first.
    func canShow(_ other: PresentedSheet) -> Bool {
      // An alert keeps the text that it came with, and an anchored sheet its source.
      if look.isAlert || look.isAnchored, presented.sheet != other.sheet { return false }
      return presented.key == other.key && presented.sheet.id == other.sheet.id
        && look.style == SheetLook.of(other).style
    }
  }
}
