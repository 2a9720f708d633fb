import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersAbove } from '../../source/paths.ts';
import { isFolder, readText } from '../../source/project-files.ts';
import { viewOf } from './references.ts';
import type { Context } from './settings.ts';

/** Where the component that shows the app goes. */
export interface AppFile {
  /** Absolute. */
  readonly path: string;
  readonly component: string;
  readonly isDefaultExport: boolean;
  /** The file is there, so something renders its component already. */
  readonly exists: boolean;
}

// Where the templates of Vite, Expo and React Native have their top component.
const APP_FILES = ['src/App.tsx', 'src/App.jsx', 'src/App.js', 'App.tsx', 'App.jsx', 'App.js'];

export function appFile({ app, target }: Context): AppFile {
  const project =
    [...foldersAbove(target.output)].find((it) => existsSync(join(it, 'package.json'))) ??
    dirname(app.manifestPath);
  const found = APP_FILES.map((name) => join(project, name)).find((it) => existsSync(it));
  const holdsView = app.destinations.some((destination) => {
    const { module } = viewOf(destination, target);
    return 'file' in module && found !== undefined && stem(module.file) === stem(found);
  });
  // An app that keeps its own router keeps its top component too.
  if (found && target.router && !holdsView) {
    const isNamed = /^export (?:const|function) App\b/m.test(readText(found) ?? '');
    return { path: found, component: 'App', isDefaultExport: !isNamed, exists: true };
  }
  const folder = isFolder(join(project, 'src')) ? join(project, 'src') : dirname(target.output);
  const component = found || !target.router ? 'AppNavigation' : 'App';
  return {
    path: join(folder, `${component}.tsx`),
    component,
    isDefaultExport: false,
    exists: false,
  };
}

function stem(path: string): string {
  return path.replace(/\.\w+$/, '');
}
