import { fixturePath } from '../fixtures.ts';
import { releasedShop } from '../released-shop.ts';
import { visit } from './browser.ts';
import { serveBuilt } from './vite-build.ts';

export const PRODUCT = '/category/shirts/product/7';

let origin: Promise<string> | undefined;
let releasedOrigin: Promise<string> | undefined;

export async function visitShop(address: string, options = {}) {
  origin ??= serveBuilt(fixturePath('shop'));
  return visit((await origin) + address, options);
}

/** The shop's code as it was first released, with today's output. */
export async function visitReleasedShop(address: string, options = {}) {
  releasedOrigin ??= releasedShop().then(({ project }) => serveBuilt(project.root));
  return visit((await releasedOrigin) + address, options);
}
