extension Navgen {
  /// How a destination comes and goes.
  package enum TransitionStyle {
    /// The manifest states none.
    case standard
    case zoom, fade, slide
    /// `transition: none`. A case of that name would be mistaken for nil.
    case instant

    package static func of(_ destination: Destination) -> TransitionStyle {
      switch destination {
      case .route(let route): NavgenTable.transition(of: route.name)
      case .sheet(let sheet): NavgenTable.look(of: sheet.name).transition
      }
    }
  }
}
