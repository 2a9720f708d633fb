import { analyze } from '../../src/compile.ts';
import { checkRoutes } from '../../src/import/compare/index.ts';
import type { Project } from './project.ts';

export function appOf(project: Project, content: string) {
  const readFile = (path: string) => project.read(path.slice(project.root.length + 1));
  return analyze({ path: project.path('navgen.yaml'), content, readFile });
}

/** Holds a router to a manifest. Each finding is written as `file:line code: message`. */
export function checked(project: Project, entry: string, manifest: string) {
  const { value: app, diagnostics: faults } = appOf(project, manifest);
  if (!app) throw new Error(`The manifest is wrong: ${faults[0].message}`);
  const { value, diagnostics } = checkRoutes(app, project.path(entry));
  const at = ({ file, line }) => `${file.slice(project.root.length + 1)}:${line}`;
  const ofSeverity = (severity: string) =>
    diagnostics
      .filter((it) => it.severity === severity)
      .map(
        (it) => `${at(it)} ${it.code}: ${it.message}${it.related ? ` (${at(it.related)})` : ''}`,
      );
  return { agreement: value, errors: ofSeverity('error'), warnings: ofSeverity('warning') };
}
