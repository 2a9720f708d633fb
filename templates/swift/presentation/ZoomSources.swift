import Foundation
import Observation

extension Navgen {
  /// Where zooms start. It is `Observable` only to go in the environment, and reports no change.
  @MainActor
  package final class ZoomSources: Observable {
    package struct Origin {
      /// The source's own `Namespace.ID`, which tells it from another for the same destination.
      package let namespace: AnyHashable
      /// In the window. Only an overlay needs it.
      package let center: (x: Double, y: Double)?
    }

    /// For the views that have no host above them.
    package static let shared = ZoomSources()

    private var sources = SourceList<Origin>()

    package func set(
      _ id: UUID, for destination: Destination, namespace: AnyHashable,
      center: (x: Double, y: Double)?
    ) {
      sources.set(id, for: destination, at: Origin(namespace: namespace, center: center))
    }

    package func remove(_ id: UUID) {
      sources.remove(id)
    }

    /// Nil where the destination is to come with the standard transition.
    package func origin(of destination: Destination, reducesMotion: Bool) -> Origin? {
      guard TransitionStyle.of(destination) == .zoom, !reducesMotion else { return nil }
      return sources[destination].last?.place
    }
  }
}
