extension RouterState {
  private static let format: Double = 1
  private static let maxBytes = 1024 * 1024

  var snapshot: String {
    let saved = Navgen.savedPart(of: self)
    var savedRoots: [Navgen.JSON.Member] = []
    var savedStacks: [Navgen.JSON.Member] = []
    for tab in AppTab.allCases {
      if let root = saved.roots[tab] {
        savedRoots.append((tab.rawValue, Navgen.storedForm(of: .route(root))))
      }
      savedStacks.append((tab.rawValue, Self.json(of: saved.stacks[tab] ?? [])))
    }
    return Navgen.JSON.object([
      ("format", .number(Self.format)),
      ("tab", .string(tab.rawValue)),
      ("roots", .object(savedRoots)),
      ("stacks", .object(savedStacks)),
      ("sheets", .array(saved.sheets.map(Self.json))),
    ]).written
  }

  /// As much of a snapshot as fits the app today, or nil if it is broken. Its keys are 0.
  init?(snapshot text: String) {
    guard text.utf8.count <= Self.maxBytes, let json = Navgen.JSONParser(text).parse(),
      case .number(let format) = json["format"], format == Self.format,
      case .string = json["tab"], case .object = json["roots"], case .object = json["stacks"],
      case .array(let savedSheets) = json["sheets"]
    else { return nil }

    self.init(tab: .navgenStart)
    for tab in AppTab.allCases {
      if Navgen.bytes(tab.rawValue) == json["tab"].utf8 { self.tab = tab }
      let saved: Route? = Navgen.destination(stored: json["roots"][tab.rawValue])?.route
      roots[tab] = saved?.name == tab.startingRoot?.name ? saved : tab.startingRoot
      stacks[tab] = Self.stack(in: json["stacks"][tab.rawValue])
    }
    for saved in savedSheets {
      guard let sheet = Navgen.destination(stored: saved["sheet"])?.sheet else { break }
      let stack = sheet.hasStack ? Self.stack(in: saved["stack"]) : []
      // Only the bottom sheet can be a login wall.
      let isWall = sheets.isEmpty && saved["wall"].isTrue
      sheets.append(PresentedSheet(key: 0, sheet: sheet, stack: stack, isWall: isWall))
    }
    // An earlier version of the app may have saved what this one does not.
    self = Navgen.savedPart(of: self)
  }

  private static func json(of stack: [Route]) -> Navgen.JSON {
    .array(stack.map { Navgen.storedForm(of: .route($0)) })
  }

  private static func json(of open: PresentedSheet) -> Navgen.JSON {
    var members: [Navgen.JSON.Member] = [
      ("sheet", Navgen.storedForm(of: .sheet(open.sheet))), ("stack", json(of: open.stack)),
    ]
    if open.isWall { members.append(("wall", .bool(true))) }
    return .object(members)
  }

  /// The entries before the first that cannot be read.
  private static func stack(in json: Navgen.JSON) -> [Route] {
    var stack: [Route] = []
    for saved in json.items {
      guard let route = Navgen.destination(stored: saved)?.route else { break }
      stack.append(route)
    }
    return stack
  }
}
