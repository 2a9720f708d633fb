import { listFolder } from '../source/list-folder.ts';

/** A router that navgen cannot read. */
export interface OtherRouter {
  readonly name: string;
  /** What the team can do instead. */
  readonly help: string;
}

interface KnownRouter extends OtherRouter {
  readonly packages: RegExp;
  /** Present if navgen reads the later versions. */
  readonly lastMajor?: number;
}

const BY_HAND = 'Run "navgen init", and list the app\'s paths under "routes".';
const ON_THE_WEB = `${BY_HAND} The app can keep its router, and use navgen's typed links and sheets beside it.`;
const LINKS_ONLY = `${BY_HAND} With "ui: none" and "router: false", the app keeps its router and gets typed links.`;

// A framework comes before the router that it is built on.
const KNOWN: readonly KnownRouter[] = [
  { name: 'Ionic', packages: /^@ionic\/(react|vue|angular)(-router)?$/, help: LINKS_ONLY },
  { name: 'Gatsby', packages: /^gatsby$/, help: ON_THE_WEB },
  { name: 'Nuxt', packages: /^nuxt3?$/, help: LINKS_ONLY },
  { name: 'SvelteKit', packages: /^@sveltejs\/kit$/, help: LINKS_ONLY },
  { name: 'Astro', packages: /^astro$/, help: LINKS_ONLY },
  { name: 'Qwik City', packages: /^@builder\.io\/qwik-city$/, help: LINKS_ONLY },
  { name: 'RedwoodJS', packages: /^@redwoodjs\/router$/, help: ON_THE_WEB },
  { name: 'Remix', packages: /^@remix-run\/react$/, help: ON_THE_WEB },
  { name: 'Vike', packages: /^(vike|vite-plugin-ssr)$/, help: LINKS_ONLY },
  { name: 'Umi', packages: /^(umi|@umijs\/max)$/, help: ON_THE_WEB },
  { name: 'Inertia', packages: /^@inertiajs\//, help: LINKS_ONLY },
  { name: 'TanStack Router', packages: /^@tanstack\/\w+-(router|start)$/, help: ON_THE_WEB },
  { name: 'wouter', packages: /^wouter(-preact)?$/, help: ON_THE_WEB },
  { name: 'Reach Router', packages: /^@(reach\/|gatsbyjs\/reach-)router$/, help: ON_THE_WEB },
  {
    name: "Wix's react-native-navigation",
    packages: /^react-native-navigation$/,
    help: LINKS_ONLY,
  },
  { name: 'react-native-router-flux', packages: /^react-native-router-flux$/, help: LINKS_ONLY },
  {
    name: 'React Navigation 4 or older',
    packages: /^react-navigation(-(stack|tabs|drawer))?$/,
    help: LINKS_ONLY,
  },
  { name: 'React Router 3 or older', packages: /^react-router$/, lastMajor: 3, help: ON_THE_WEB },
  { name: 'Vue Router', packages: /^vue-router$/, help: LINKS_ONLY },
  { name: "Angular's router", packages: /^@angular\/router$/, help: LINKS_ONLY },
  { name: 'Solid Router', packages: /^@solidjs\/(router|start)$/, help: LINKS_ONLY },
  { name: "Preact's router", packages: /^preact-(router|iso)$/, help: LINKS_ONLY },
  { name: 'Ember', packages: /^(ember-source|@ember\/routing)$/, help: LINKS_ONLY },
];

const SWIFT: OtherRouter = { name: 'Swift', help: `${BY_HAND} It sets up the "swift" target.` };
const SWIFT_PROJECT = /^(Package\.swift|Project\.swift|.+\.(xcodeproj|xcworkspace))$/;

/** The first such router among these packages. `versionOf` gives the range that the app asks for. */
export function otherRouterAmong(
  packages: readonly string[],
  versionOf: (name: string) => string | undefined,
): OtherRouter | undefined {
  return KNOWN.find(({ packages: pattern, lastMajor }) =>
    packages.some((name) => {
      if (!pattern.test(name)) return false;
      const major = /^[\^~=v]*(\d+)/.exec(versionOf(name) ?? '')?.[1];
      return lastMajor === undefined || Number(major) <= lastMajor;
    }),
  );
}

export function swiftProjectIn(folder: string): OtherRouter | undefined {
  return listFolder(folder).some(({ name }) => SWIFT_PROJECT.test(name)) ? SWIFT : undefined;
}
