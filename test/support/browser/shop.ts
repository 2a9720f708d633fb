import { fixturePath } from '../fixtures.ts';
import { visit } from './browser.ts';
import { serveBuilt } from './vite-build.ts';

export const PRODUCT = '/category/shirts/product/7';

let origin: Promise<string> | undefined;

export async function visitShop(address: string, options = {}) {
  origin ??= serveBuilt(fixturePath('shop'));
  return visit((await origin) + address, options);
}
