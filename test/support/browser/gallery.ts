import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fixturePath, readFixture } from '../fixtures.ts';
import { filesOf } from '../manifests.ts';
import { Project } from '../project.ts';
import { bundle, serve, visit } from './browser.ts';
import { buildWithVite, sendAsset } from './vite-build.ts';

// The page leaves the router and the guards' answers on `window`, for tests to drive.
const CLIENT = `
import { createRoot, hydrateRoot } from 'react-dom/client';
import { answers, App, newRouter } from './app';
import { Route, SheetDestination } from './navigation';
import { controls } from './controls';

Object.assign(answers, setup.answers);
const router = newRouter(setup.ready);
Object.assign(window, { answers, controls, router, Route, SheetDestination });
const app = <App router={router} {...setup.props} />;
const container = document.getElementById('app');
if (setup.fromServer) {
  router.open(location.pathname + location.search);
  hydrateRoot(container, app);
} else {
  createRoot(container).render(app);
}`;

const SERVER = `
import { text } from 'node:stream/consumers';
import { prerenderToNodeStream } from 'react-dom/static';
import { App, newRouter } from './app';

export async function render(url) {
  const router = newRouter();
  router.open(url);
  return text((await prerenderToNodeStream(<App router={router} />)).prelude);
}`;

interface Setup {
  layout?: string;
  answers?: object;
  ready?: boolean;
  props?: object;
  fromServer?: boolean;
  /** The server refuses this module's chunk, for as long as this is set. */
  missingChunk?: string;
  /** With React's development build, so that StrictMode and its warnings are on. */
  isDevelopment?: boolean;
}

export function galleryFiles(layout = 'tabs') {
  const manifest = readFixture('gallery/navgen.yaml').replace('layout: tabs', `layout: ${layout}`);
  const own = readdirSync(fixturePath('gallery'))
    .filter((name) => name !== 'navgen.yaml')
    .map((name) => [name, readFixture(`gallery/${name}`)]);
  return { ...filesOf(manifest), ...Object.fromEntries(own) };
}

const PAGE = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Gallery</title><link rel="icon" href="data:,">
<div id="app"></div>
<script type="module" src="/client.tsx"></script>`;

function newProject(layout = 'tabs') {
  const own = { 'index.html': PAGE, 'client.tsx': CLIENT, 'server.tsx': SERVER };
  return new Project({ ...galleryFiles(layout), ...own }).withPackages();
}

let server: Project | undefined;

/** The gallery's HTML for an address, rendered in Node, where there is no DOM. */
export function renderGallery(url: string): Promise<string> {
  if (!server) {
    server = newProject();
    const options = { platform: 'node', packages: 'external' };
    server.write({ 'server.cjs': bundle(server.path('server.tsx'), options) });
  }
  return createRequire(import.meta.url)(server.path('server.cjs')).render(url);
}

const builds = {};

export async function visitGallery(address: string, setup: Setup = {}, options = {}) {
  const { layout, isDevelopment, fromServer } = setup;
  builds[`${layout} ${isDevelopment}`] ??= buildWithVite(newProject(layout).root, isDevelopment);
  const built = await builds[`${layout} ${isDevelopment}`];
  const origin = await serve(async ({ url }, response) => {
    if (url.startsWith(`/assets/${setup.missingChunk}-`)) return response.writeHead(503).end();
    if (sendAsset(built, url, response)) return;
    const app = `<div id="app">${fromServer ? await renderGallery(url) : ''}</div>
<script>setup = ${JSON.stringify(setup)}; drawn = document.querySelector('main')</script>`;
    const page = built.read('index.html').replace('<div id="app"></div>', () => app);
    response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  });
  return visit(origin + address, options);
}
