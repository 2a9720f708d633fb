import { type Finding, quote } from '../../../diagnostics/diagnostic.ts';
import type { Context } from '../settings.ts';
import { type ProjectPackage, projectPackage } from './project-package.ts';
import { isOlder, parseVersion, type Version } from './versions.ts';

const NATIVE = '@react-navigation/native';
const STACK = '@react-navigation/native-stack';
const TABS = '@react-navigation/bottom-tabs';
const SCREENS = 'react-native-screens';

type PackageName = typeof NATIVE | typeof STACK | typeof TABS | typeof SCREENS;
type Major = 7 | 8;
type Problem = Pick<Finding, 'message' | 'help'>;

/** By React Navigation's major. `fixtures/react-navigation` installs exactly these. */
export const OLDEST_VERSIONS: Readonly<Record<Major, Readonly<Record<PackageName, string>>>> = {
  7: { [NATIVE]: '7.1.0', [STACK]: '7.3.0', [TABS]: '7.0.0', [SCREENS]: '4.0.0' },
  8: {
    [NATIVE]: '8.0.0-alpha.47',
    [STACK]: '8.0.0-alpha.55',
    [TABS]: '8.0.0-alpha.53',
    [SCREENS]: '4.25.0',
  },
};

const FAULTS_IN_7: Readonly<Partial<Record<PackageName, string>>> = {
  [NATIVE]: 'With an older one, a link can close screens that should stay.',
  [STACK]: 'With an older one, "present" shows nothing, and a link resets the other tabs.',
};

/** Warns of packages that the output does not work with. The files are right, so it is no error. */
export function checkVersions(context: Context): Finding[] {
  const { target } = context;
  if (target.ui !== 'react-navigation') return [];
  const packages = neededPackages(context).flatMap((name) => {
    const found = projectPackage(target.output, name);
    return found ? [{ name, found }] : [];
  });
  const leader = packages.find(({ name }) => name !== SCREENS);
  const major = leader && leader.found.version[0] >= 8 ? 8 : 7;
  return packages.flatMap(({ name, found }) => {
    const problem = problemWith(name, found, major);
    const place = found.place ?? target.keyPlaces.get('ui') ?? target.place;
    return problem ? [{ code: 'unsupported-version', place, ...problem }] : [];
  });
}

function neededPackages({ app, target }: Context): PackageName[] {
  if (!target.router) return [NATIVE];
  return app.hasTabBar ? [NATIVE, STACK, TABS, SCREENS] : [NATIVE, STACK, SCREENS];
}

function problemWith(name: PackageName, found: ProjectPackage, major: Major): Problem | undefined {
  const oldest = OLDEST_VERSIONS[major][name];
  const has = `The project ${found.isInstalled ? 'has' : 'asks for'} ${name} ${quote(found.written)}`;
  const install = `Install ${name}@^${oldest}.`;
  if (isOlder(found.version, parseVersion(oldest) as Version)) {
    if (major === 8) {
      const message = `${has}, and with React Navigation 8 navgen needs ${oldest} or later.`;
      return { message, help: install };
    }
    const message = `${has}, and navgen needs ${oldest} or later. ${FAULTS_IN_7[name] ?? ''}`;
    return { message: message.trimEnd(), help: install };
  }
  const [ownMajor] = found.version;
  if (name === SCREENS || ownMajor === major) return undefined;
  if (ownMajor > 8) {
    return {
      message: `${has}, and this navgen knows only React Navigation 7 and 8.`,
      help: `Upgrade navgen, or install ${name}@^${oldest}.`,
    };
  }
  return {
    message: `${has}, which does not work with version ${major} of React Navigation's other packages.`,
    help: `Install ${name}@^${oldest}, or move them all to version ${ownMajor}.`,
  };
}
