import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Place } from '../diagnostics/place.ts';

const MIB = 1024 * 1024;

/** What one run takes on. Past these, time and memory would no longer be reasonable. */
export const LIMITS = {
  /** Of YAML collections, and of includes. */
  nesting: 64,
  pathSegments: 64,
  /** The forms that one path has, with its optional segments taken or left. */
  patternsOfPath: 256,
  /** Of a destination's paths, params and other lists, and of the link prefixes. */
  listItems: 20_000,
  /** Of any name, since the generated code repeats it, and of a link prefix. */
  nameLength: 1024,
} as const;

interface Total {
  readonly limit: number;
  readonly message: string;
  readonly help: string;
}

const SPLIT_THE_APP = 'Split the app into several manifests, each with its own output.';

/** The limits on the manifest and its included files together. */
const TOTALS = {
  bytes: {
    limit: 8 * MIB,
    message: 'The manifest is larger than 8 MiB, counting its included files.',
    help: SPLIT_THE_APP,
  },
  lines: {
    limit: 1_000_000,
    message: 'The manifest has more than 1,000,000 lines, counting its included files.',
    help: SPLIT_THE_APP,
  },
  includedFiles: {
    limit: 25_000,
    message: 'The manifest includes more than 25,000 files.',
    help: 'Keep related routes together in one file.',
  },
  nodes: {
    limit: 1_000_000,
    message:
      'The manifest has more than 1,000,000 keys and values, counting its included files and what its aliases stand for.',
    help: 'Move long lists out of the manifest, use fewer aliases of large anchors, or split the app into several manifests.',
  },
  aliasedCharacters: {
    limit: 8 * MIB,
    message: 'The aliases in the manifest stand for more than 8 MiB of text.',
    help: 'Use fewer aliases of large anchors, and fewer aliases inside anchors.',
  },
  destinations: {
    limit: 20_000,
    message: 'The manifest has more than 20,000 routes and sheets.',
    help: 'Let one route with a param stand for many, or split the app into several manifests.',
  },
  names: {
    limit: 150_000,
    message:
      'The manifest has more than 150,000 params, types, enum values, buttons, guards, tabs and former names together.',
    help: 'Use string for an enum with thousands of values, or split the app into several manifests.',
  },
  patternParts: {
    limit: 400_000,
    message:
      'The paths have more than 400,000 segments and params. A path counts all params of its destination, and counts again for each form that its optional segments give it.',
    help: 'Use fewer paths or optional segments, or split the app into several manifests.',
  },
  enumCharacters: {
    limit: 100_000_000,
    message:
      'The params stand for more than 100 million characters of enum values. A param counts all values of its enum, once for each path.',
    help: 'Use string in place of an enum with thousands of values.',
  },
  inheritedItems: {
    limit: 1_000_000,
    message:
      "The destinations inherit more than 1,000,000 guards and params from their parents and their tabs' roots.",
    help: 'Let one guard check several conditions, or shorten the chains of parents.',
  },
  tieComparisons: {
    limit: 10_000_000,
    message: 'Too many paths have the same shape as this one to check that no link matches two.',
    help: 'Write a literal segment in place of an enum of one value, or let one route with a param stand for many.',
  },
} as const satisfies Record<string, Total>;

/** Ends the reading or checking of a manifest, from however deep in it. */
export class LimitExceeded extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

/** Adds up what the files of one manifest use of the limits. */
export class Budget {
  /** What the yaml package may still read. It needs several microseconds for each token. */
  libraryTokensLeft = 1_000_000;
  #spent: Partial<Record<keyof typeof TOTALS, number>> = {};

  /** Throws `LimitExceeded`, with this place, if the total passes its limit. */
  spend(total: keyof typeof TOTALS, amount: number, place: Place): void {
    const { limit, message, help } = TOTALS[total];
    const spent = (this.#spent[total] ?? 0) + amount;
    this.#spent[total] = spent;
    if (spent > limit) throw new LimitExceeded({ code: 'limit', place, message, help });
  }

  /** Returns a function that gives back all that is spent from now on. */
  checkpoint(): () => void {
    const spent = { ...this.#spent };
    return () => {
      this.#spent = spent;
    };
  }
}

export function nestedTooDeep(place: Place): LimitExceeded {
  return new LimitExceeded({
    code: 'limit',
    place,
    message: `The manifest is nested more than ${LIMITS.nesting} levels deep.`,
    help: 'No key needs that depth. Look for unclosed brackets or runaway indentation.',
  });
}
