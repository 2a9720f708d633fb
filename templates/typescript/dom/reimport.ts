let attempts = 0;

/**
 * Imports a module whose import has failed before. Firefox remembers the failure until the page is
 * reloaded, so the address that its error names is fetched under another query.
 */
export async function reimport<Module>(importModule: () => Promise<Module>): Promise<Module> {
  try {
    return await importModule();
  } catch (error) {
    const [, address, file] = /imported module: (\S+\/([^\s/?]+))/.exec(String(error)) ?? [];
    // The error may name a module that this one imports.
    if (!file || !String(importModule).includes(file)) throw error;
    attempts += 1;
    return import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}?attempt=${attempts}`);
  }
}
