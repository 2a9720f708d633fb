import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { importRoutes } from '../../src/import/index.ts';
import { fixturePath } from './fixtures.ts';
import { filesOf } from './manifests.ts';
import { Project } from './project.ts';
import { REACT_NATIVE_WEB } from './react-native-web.ts';
import { loadBare, plain } from './typescript.ts';

/** A copy of one of the apps in fixtures/import. */
export function existingApp(name: string) {
  const project = new Project();
  cpSync(fixturePath(`import/${name}`), project.root, { recursive: true });
  return project;
}

/** A copy of one of the small apps in fixtures/cases/import. Its EXPECTED.md has the right result. */
export function importCase(name: string) {
  const project = new Project();
  cpSync(fixturePath(`cases/import/${name}`), project.root, { recursive: true });
  return project;
}

/** Imports a file or a folder. Each finding is written as `file:line code: message`. */
export function imported(source: Project | Record<string, string>, file?: string) {
  const project = source instanceof Project ? source : new Project(source);
  const path = project.path(file ?? Object.keys(source)[0]);
  const { value, diagnostics } = importRoutes(path, project.path('navgen.yaml'));
  const findings = diagnostics.map(
    (it) => `${it.file.slice(project.root.length + 1)}:${it.line} ${it.code}: ${it.message}`,
  );
  const paths = Object.fromEntries(
    (value?.app.destinations ?? []).map((it) => [it.name.written, it.paths.map((p) => p.written)]),
  );
  return { text: value?.text, data: value && parse(value.text), app: value?.app, findings, paths };
}

/** What the code that is generated from a manifest makes of a link. */
export function linkOpener(manifest: string) {
  const files = filesOf(manifest);
  const entry = Object.keys(files).find((name) => name.endsWith('/links.ts'));
  const { parseLink } = loadBare(files, entry);
  return (link: string) => {
    const destination = plain(parseLink(link));
    return destination && { name: destination.name, params: destination.params };
  };
}

/** Runs a module in the app, with the real packages. */
export async function runInApp(project: Project, source: string) {
  project.withPackages().write({ 'probe.tsx': source });
  const outfile = project.path('probe.cjs');
  await build({
    ...REACT_NATIVE_WEB,
    entryPoints: [project.path('probe.tsx')],
    format: 'cjs',
    outfile,
  });
  return createRequire(import.meta.url)(outfile);
}
