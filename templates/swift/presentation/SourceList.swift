import Foundation

extension Navgen {
  /// The views on screen that are marked with `navigationSource`, and what is known of each.
  struct SourceList<Place> {
    struct Entry {
      let id: UUID
      let destination: Destination
      let place: Place
    }

    /// In the order of their appearance.
    private var entries: [Entry] = []

    mutating func set(_ id: UUID, for destination: Destination, at place: Place) {
      let entry = Entry(id: id, destination: destination, place: place)
      if let index = entries.firstIndex(where: { $0.id == id }) {
        entries[index] = entry
      } else {
        entries.append(entry)
      }
    }

    mutating func remove(_ id: UUID) {
      entries.removeAll { $0.id == id }
    }

    subscript(destination: Destination) -> [Entry] {
      entries.filter { $0.destination == destination }
    }
  }
}
