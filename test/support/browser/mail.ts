import { cpSync } from 'node:fs';
import { fixturePath, readFixture } from '../fixtures.ts';
import { Project, scaffolded } from '../project.ts';
import { DESKTOP, visit } from './browser.ts';
import { serveBuilt } from './vite-build.ts';

const PAGE = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Mail</title><link rel="icon" href="data:,">
<div id="app"></div><script type="module" src="/web/main.tsx"></script>`;

const MORE_ROUTES = `\
  help: { path: /settings/help, parent: settings, open: push }
  news: /news
  story: { path: /news/story, parent: news }
  plans: /plans
  offers: { path: /offers, requires: subscribed }
`;

/** The app that has every way to present. Views that it does not write itself are scaffolds. */
export function mailProject() {
  const views = ['InboxView', 'ThreadView', 'FilterView'].map((name) => [
    `out/screens/${name}.tsx`,
    `export { ${name} } from '../../web/views';`,
  ]);
  const project = new Project({ 'index.html': PAGE, ...Object.fromEntries(views) });
  cpSync(fixturePath('presentation/web'), project.path('web'), { recursive: true });
  const manifest = readFixture('presentation/navgen.yaml')
    .replace('guards:\n', '$&  subscribed: { otherwise: plans }\n')
    .replace('routes:\n', `$&${MORE_ROUTES}`);
  return scaffolded(manifest, project.withPackages());
}

let origin: Promise<string> | undefined;

export async function visitMail(address = '/', options = {}) {
  origin ??= mailProject().then(({ root }) => serveBuilt(root));
  return visit((await origin) + address, { viewport: DESKTOP, ...options });
}
