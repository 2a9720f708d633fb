/** The major, the minor, the patch, and the number of the alpha. A later stage has `Infinity`. */
export type Version = readonly [number, number, number, number];

const VERSION = /^(\d+)\.(\d+)\.(\d+)(?:-alpha\.(\d+))?/;
const PLAIN_RANGE = /^([~^=]?)v?(\d+)(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(-[\w.]+)?$/;

export function parseVersion(text: string): Version | undefined {
  const [, major, minor, patch, alpha = Infinity] = VERSION.exec(text) ?? [];
  if (major === undefined) return undefined;
  return [Number(major), Number(minor), Number(patch), Number(alpha)];
}

/**
 * The newest version that a range such as `^7.1.0`, `~7.2` or `7.x` allows. Undefined for any other
 * form, such as a tag or `catalog:`, of which only the package manager knows the meaning.
 */
export function newestAllowed(range: string): Version | undefined {
  const [, sign, major, minor, patch, stage = ''] = PLAIN_RANGE.exec(range.trim()) ?? [];
  if (major === undefined) return undefined;
  if (sign === '^' || isOpen(minor)) return [Number(major), Infinity, Infinity, Infinity];
  if (sign === '~' || isOpen(patch)) return [Number(major), Number(minor), Infinity, Infinity];
  return parseVersion(`${major}.${minor}.${patch}${stage}`);
}

export function isOlder(version: Version, other: Version): boolean {
  const index = version.findIndex((part, at) => part !== other[at]);
  return (version[index] ?? 0) < (other[index] ?? 0);
}

function isOpen(part: string | undefined): boolean {
  return part === undefined || part === 'x' || part === '*';
}
