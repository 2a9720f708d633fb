import type { Plugin, ResolvedConfig } from 'vite';
import { checkProject } from './check-project.ts';
import { keepGenerating } from './keep-generating.ts';
import type { NavgenOptions } from './options.ts';

export type { NavgenOptions };

/** Generates while the dev server runs, and fails a build whose generated code is stale. */
export default function navgen(options: NavgenOptions = {}): Plugin {
  let config: ResolvedConfig;
  // By each server's client environment: in a restart, the new server starts before the old closes.
  const watches = new WeakMap<object, AbortController>();
  // Each environment of a build is checked, and would repeat them.
  const shownWarnings = new Set<string>();

  return {
    name: 'navgen',
    enforce: 'pre',
    sharedDuringBuild: true,

    // Vite would wipe a warning off the terminal with the reload that the new files cause.
    config: ({ clearScreen = false }) => ({ clearScreen }),

    configResolved(resolved) {
      config = resolved;
    },

    async configureServer(server) {
      if (!server.environments) throw new Error('navgen/vite needs Vite 6 or later.');
      // `vitest run` and the servers that frameworks start for a build do not watch. If they
      // generated, the build would never see the drift.
      if (server.config.server.watch === null) {
        const { failure } = await checkProject(server.config.root, options);
        if (failure) server.config.logger.warn(`[navgen] ${failure}`);
        return;
      }
      const watch = new AbortController();
      watches.set(server.environments.client, watch);
      keepGenerating(server, options, watch.signal);
    },

    async buildStart() {
      if (config.command !== 'build') return;
      const { failure, warnings, inputs } = await checkProject(config.root, options);
      if (this.meta.watchMode) for (const path of inputs) this.addWatchFile(path);
      for (const warning of warnings) {
        if (!shownWarnings.has(warning)) config.logger.warn(`${warning}\n`);
        shownWarnings.add(warning);
      }
      // The fault is in the project, so navgen's own stack would only bury the advice.
      if (failure) this.error({ message: failure, stack: '' });
    },

    closeBundle() {
      watches.get(this.environment)?.abort();
    },
  };
}
