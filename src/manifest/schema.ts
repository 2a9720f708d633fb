import * as z from 'zod/mini';
import {
  ANY_SCALAR,
  byName,
  described,
  flag,
  map,
  oneOrMany,
  text,
  textLike,
} from './schema-parts.ts';

function typeExpression(description: string): z.ZodMiniType {
  const examples = ['string', 'string?', 'int', 'int = 1', 'double', 'bool', 'uuid', 'date', 'url'];
  return described(description, z.union([z.string(), z.tuple([z.string()])]), { examples });
}

export const paramSchema = map(
  'A param in its long form.',
  {
    type: typeExpression(
      'A built-in type or one from `types`; `type?` is optional, `[type]` a list.',
    ),
    default: described(
      'The value where none is given.',
      z.union([text('A value of the type.'), z.array(z.never())]),
    ),
    urlKey: described(
      'The query key, where it is not the name.',
      z.string().check(z.minLength(1, 'Give the key at least one character.')),
      ANY_SCALAR,
    ),
    in: described(
      'Where its key is. Default `query`; `fragment` reads pairs after the `#`.',
      z.enum(['query', 'fragment']),
    ),
    separator: described(
      'For a list in one value, the character between its items, such as `","`.',
      textLike(
        /^(?:[^\ud800-\udfff]|[\ud800-\udbff][\udc00-\udfff])$/,
        'Give one character, in quotes: ",".',
      ),
    ),
    strict: flag('`true`: a link whose value cannot be read does not match.'),
    description: text('A doc comment on the generated param.'),
  },
  ['type'],
);

/** The keys of routes and sheets alike, apart from `view`, whose form depends on the languages. */
export const destinationShape = {
  path: oneOrMany(
    'A pattern such as `/product/:id` or `https://live.example.com/:slug`, or a list: the first is built, all are read.',
    z.string(),
  ),
  params: byName(
    'Name to type. A param that the matched path does not hold is read from the query.',
    z.union([typeExpression('`int`, `string?`, `int = 1` or `[string]`.'), paramSchema]),
  ),
  parent: text('The route beneath this one when a link opens it.'),
  tab: text('The tab that a link opens it in. Inherited from `parent`.'),
  requires: oneOrMany("Guards. Inherited from `parent` and from the tab's root.", z.string()),
  formerly: oneOrMany('Earlier names, so that saved state survives a rename.', z.string()),
  title: text("The screen's title. In an alert or an action sheet, `{name}` stands for a param."),
  transition: described(
    "How it comes and goes. Default: the platform's own way.",
    z.enum(['zoom', 'fade', 'slide', 'none']),
  ),
  restore: flag('`false`: a snapshot ends before this destination.'),
  description: text('A doc comment on the generated case.'),
};

/** The keys that only a route takes. */
export const routeOnlyShape = {
  detail: flag('`true`: where the window is wide, it starts a second column beside its list.'),
  open: described(
    "`push`: a link pushes it on the active stack, and keeps the user's place.",
    z.enum(['push']),
  ),
};

export const buttonSchema = map('A button of an alert or an action sheet.', {
  title: text('Its label, in which `{name}` stands for a param. Default: its name in words.'),
  role: described(
    '`cancel` is the button that Escape or a tap outside chooses. `destructive` is drawn as a warning.',
    z.enum(['cancel', 'destructive']),
  ),
});

/** The keys that only a sheet takes. */
export const sheetShape = {
  style: described(
    'How it is presented. Default `sheet`; an `overlay` is a card over a dimmed backdrop, and a `popover` points at its source. An `alert` or `actionSheet` has `buttons` and no view.',
    z.enum(['sheet', 'fullScreen', 'overlay', 'popover', 'alert', 'actionSheet']),
  ),
  message: text("The text under an alert's title, in which `{name}` stands for a param."),
  buttons: byName(
    "An alert's buttons, in order. The chosen one's name is the result. A value may be empty, or just a title.",
    z.union([z.null(), buttonSchema.def.shape.title, buttonSchema]),
  ),
  detents: oneOrMany(
    'Heights: `medium`, `large`, or a fraction such as `0.25`.',
    described(
      'A height.',
      textLike(
        /^(medium|large|1(\.0*)?|0?\.0*[1-9]\d*)$/,
        'Use "medium", "large", or a fraction above 0 and up to 1, such as 0.25.',
      ),
      { type: ['string', 'number'], examples: ['medium', 'large', 0.25] },
    ),
  ),
  position: described(
    'Where an overlay sits. Default `bottom`.',
    z.enum(['bottom', 'center', 'top']),
  ),
  dismissible: flag('`false`: a swipe, Escape or the backdrop does not close it.'),
  stack: flag('`true`: the sheet has a stack of its own to push on.'),
  group: text('Sheets of one group exclude each other: presenting one replaces the other.'),
  result: typeExpression('The type that the sheet hands back to whoever presented it.'),
};

export const tabSchema = map(
  'A tab, with a stack of its own.',
  {
    root: text("The route at the bottom of the tab's stack."),
    title: text("The tab's label. Default: its name in words."),
    icon: text('The name of its icon: an SF Symbol, or a name that the app draws.'),
    section: text('The heading that it stands under in a sidebar.'),
    role: described('Marks the search tab.', z.enum(['search'])),
    customizable: flag('`false`: users cannot move or hide this tab.'),
  },
  ['root'],
);

export const guardSchema = map(
  'A condition that the app answers at run time.',
  { otherwise: text('The route or sheet that a refused visit shows.') },
  ['otherwise'],
);

export const linksSchema = map('How links are read and built.', {
  prefixes: oneOrMany(
    'Where links may come from: `https://example.com`, `https://{team}.example.com/app`, `https://example.com/#`, `shop://`.',
    z.string(),
  ),
  exclude: oneOrMany('Patterns of links that the app leaves to the browser.', z.string()),
  trailingSlash: flag('`true` builds `/about/`. Reading ignores that slash.'),
  caseSensitive: flag('`false` makes the fixed text of paths ignore ASCII case.'),
});

/** The keys of an own type, apart from those that name it in each language. */
export const ownTypeShape = {
  codec: flag(
    '`true`: it travels in links and snapshots as text, through its own parse and format.',
  ),
  opaque: flag('`true` for a closure, a binding or a model object. It takes no part in equality.'),
};

const enumValue = text('A value, taken as typed.');
const namedEnumValue = described('A case name and its value.', z.record(z.string(), enumValue));

export const enumSchema = z.array(z.union([enumValue, namedEnumValue]));

/** The keys of every file that do not depend on the targets. */
export const fileShape = {
  version: described('The format of this file.', z.string(), { type: ['integer', 'string'] }),
  include: oneOrMany('Further files with `types`, `guards`, `routes` or `sheets`.', z.string()),
  guards: byName('Conditions that the app answers at run time.', guardSchema),
};

/** The keys that only the main file takes, apart from `targets`. */
export const settingsShape = {
  links: linksSchema,
  tabs: byName('The tabs, in display order.', z.union([z.string(), tabSchema])),
  root: text('The root route where there are no tabs. Default: the route at `/`.'),
  layout: described(
    '`tabs` (default); `sidebar`: a sidebar where wide, tabs where narrow; `split`: two columns.',
    z.enum(['tabs', 'sidebar', 'split']),
  ),
  customizable: flag('`true`: users can reorder and hide tabs, where the platform offers that.'),
};
