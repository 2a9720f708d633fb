import Foundation

extension Navgen {
  /// What an alert or an action sheet says, translated and with its params filled in.
  package struct Alert {
    package struct Button {
      package enum Role { case cancel, destructive }

      package let title: String
      package var role: Role?
    }

    package let title: String
    /// An action sheet hides a title that the manifest does not state.
    package var isTitleStated = true
    package var message: String?
    package let buttons: [Button]

    package static func of(_ sheet: SheetDestination) -> Alert? {
      NavgenTable.alert(for: sheet)
    }

    /// The index of the button that answers a sheet: the one that was tapped, or else `cancel`.
    package static func answer(to sheet: SheetDestination, tapped: Int?) -> Int? {
      tapped ?? of(sheet)?.buttons.firstIndex { $0.role == .cancel }
    }

    /// Fills a format with the sheet's params of those names. Their text is never read as a format.
    static func fill(_ format: String, with names: [String], of sheet: SheetDestination) -> String {
      let params = ParamWriter(.sheet(sheet))
      let texts = names.map { name in
        (params[name]?.texts ?? []).map(Navgen.string).joined(separator: ", ")
      }
      return String(format: format, arguments: texts)
    }
  }
}
