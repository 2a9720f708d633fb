import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from '../fixtures.ts';
import { Project } from '../project.ts';
import { serve } from './browser.ts';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

/** Runs `vite build` on a folder with no configuration, and gives the output. */
export async function buildWithVite(root: string, isDevelopment = false) {
  const built = new Project();
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
  const env = { NODE_ENV: isDevelopment ? 'development' : 'production' };
  await built.run(process.execPath, [vite, 'build', root, '--outDir', built.root], {
    env,
    reject: true,
  });
  return built;
}

/** False if the request is not for a built file. */
export function sendAsset(built: Project, url: string, response: ServerResponse) {
  const [path] = url.split('?');
  if (!path.startsWith('/assets/')) return false;
  response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(built.read(path));
  return true;
}

/** Serves a folder's production build, with its page at every other address. */
export async function serveBuilt(root: string) {
  const built = await buildWithVite(root);
  return serve(({ url }, response) => {
    if (sendAsset(built, url, response)) return;
    response.writeHead(200, { 'content-type': 'text/html' }).end(built.read('index.html'));
  });
}
