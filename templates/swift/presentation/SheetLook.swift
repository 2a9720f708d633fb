extension Navgen {
  /// How the manifest wants a sheet shown.
  package struct SheetLook {
    package enum Style { case sheet, fullScreen, overlay, popover, alert, actionSheet }
    package enum Position { case bottom, center, top }
    package enum Detent {
      case medium, large
      case fraction(Double)
    }

    /// What shows the sheet's title and close button.
    package enum Chrome {
      /// A navigation stack, on which routes can be pushed.
      case stack
      /// A navigation bar alone.
      case bar
      /// A row above an overlay's or a popover's content, whose size a bar would not keep.
      case header(title: String)
      case plain
    }

    /// How an overlay's card comes and goes.
    package enum CardMotion {
      case instant, fade, zoom, slideFromTop, slideFromBottom
    }

    /// A drag of more points than this closes an overlay.
    private static let closingDistance: Double = 80

    package var style = Style.sheet
    package var position = Position.bottom
    package var detents: [Detent] = []
    package var isDismissible = true
    package var transition = TransitionStyle.standard

    /// An action sheet is a kind of alert: the system draws all of it.
    var isAlert: Bool { style == .alert || style == .actionSheet }

    /// Whether it points at its source, where there is room.
    package var isAnchored: Bool { style == .popover || style == .actionSheet }

    package static func of(_ sheet: SheetDestination) -> SheetLook {
      NavgenTable.look(of: sheet.name)
    }

    package static func of(_ presented: PresentedSheet) -> SheetLook {
      var look = of(presented.sheet)
      if presented.isWall { look.isDismissible = false }
      return look
    }

    package static func chrome(of sheet: SheetDestination) -> Chrome {
      if sheet.hasStack { return .stack }
      guard let title = NavgenTable.title(of: sheet.name) else { return .plain }
      let style = of(sheet).style
      return style == .overlay || style == .popover ? .header(title: title) : .bar
    }

    package func cardMotion(hasSource: Bool, reducesMotion: Bool) -> CardMotion {
      let slide: CardMotion = position == .top ? .slideFromTop : .slideFromBottom
      switch transition {
      case .instant: return .instant
      case _ where reducesMotion, .fade: return .fade
      case .slide: return slide
      case .zoom where hasSource: return .zoom
      case .zoom, .standard: return position == .center ? .fade : slide
      }
    }

    /// An overlay's height, out of the height that there is. Nil fits its content.
    package func overlayHeight(in available: Double) -> Double? {
      switch detents.first {
      case nil: return nil
      case .medium: return available / 2
      case .large: return available
      case .fraction(let fraction): return available * fraction
      }
    }

    /// Whether a drag of that many points downwards closes an overlay.
    package func isDismissed(byDrag distance: Double) -> Bool {
      let towardsEdge = position == .top ? -distance : distance
      return isDismissible && towardsEdge > Self.closingDistance
    }
  }

  /// The manifest's title, or its translation.
  package static func title(of destination: Destination) -> String? {
    switch destination {
    case .route(let route): NavgenTable.title(of: route.name)
    case .sheet(let sheet): NavgenTable.title(of: sheet.name)
    }
  }
}
