export interface SourceText {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

/** A stretch of a file, in UTF-16 offsets. Lines are only counted when it is reported. */
export interface Place {
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
}

export interface Located<Value> {
  readonly value: Value;
  readonly place: Place;
}

/** A place by its line and column, both from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters of the line it covers. At least 1. */
  readonly length: number;
  /** The whole line. */
  readonly excerpt: string;
}

const lineStartsBySource = new WeakMap<SourceText, number[]>();

export function positionOf({ source, start, end }: Place): Position {
  const lineStarts = lineStartsOf(source);
  const lineIndex = indexOfLineAt(start, lineStarts);
  const lineStart = lineStarts[lineIndex] ?? 0;
  const nextLineStart = lineStarts[lineIndex + 1];
  const lineEnd = nextLineStart === undefined ? source.text.length : nextLineStart - 1;
  const line = source.text.slice(lineStart, lineEnd);
  return {
    file: source.path,
    line: lineIndex + 1,
    column: start - lineStart + 1,
    length: Math.max(1, Math.min(end, lineEnd) - start),
    // The user's own source files keep their line endings.
    excerpt: line.endsWith('\r') ? line.slice(0, -1) : line,
  };
}

export function placeAt(source: SourceText, start: number, length = 1): Place {
  return { source, start, end: start + length };
}

/** The same for two places that start together. */
export function placeKey({ source, start }: Place): string {
  return `${source.path}:${start}`;
}

/** For a fault of a whole file. */
export function startOfFile(path: string): Place {
  return placeAt({ path, text: '' }, 0);
}

/** The part of a place that holds `text`, or all of it if quoting changed the spelling. */
export function narrow(place: Place, text: string, from = 0): Place {
  const index = place.source.text.slice(place.start, place.end).indexOf(text, from);
  if (text === '' || index < 0) return place;
  return placeAt(place.source, place.start + index, text.length);
}

/** A binary search for the last line that starts at or before the offset. */
function indexOfLineAt(offset: number, lineStarts: readonly number[]): number {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function lineStartsOf(source: SourceText): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf('\n'); at >= 0; at = source.text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    lineStartsBySource.set(source, starts);
  }
  return starts;
}
