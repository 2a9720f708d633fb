import { join } from 'node:path';
import * as z from 'zod/mini';
import type { Diagnostics } from '../../diagnostics/diagnostic.ts';
import { Fields } from '../../manifest/fields.ts';
import { resolveStatedPath } from '../../manifest/file-path.ts';
import { described, filePath, flag, map } from '../../manifest/schema-parts.ts';
import { commonSettings, type TargetSettings } from '../../manifest/target-syntax.ts';
import type { YamlEntry } from '../../manifest/yaml/node.ts';
import type { TargetContext } from '../../model/target-context.ts';

export const typescriptSchema = map(
  'TypeScript, for React, React Native or no UI.',
  {
    output: filePath('The folder for the generated code.'),
    ui: described(
      'The UI to generate. Default `react`.',
      z.enum(['react', 'react-navigation', 'none']),
    ),
    router: flag('`false` leaves out the router, the host and the ready navigator.'),
    views: described(
      'The folder of the views. Default `screens`, beside `output`. With `router: false`, `false` leaves out the view switches.',
      filePath(''),
      { type: ['string', 'boolean'] },
    ),
    importExtension: described(
      'What relative imports end in. Default `none`.',
      z.enum(['none', '.js', '.ts']),
    ),
    lazy: flag('`true` loads each view on first use.'),
  },
  ['output'],
);

export interface TypeScriptSettings extends TargetSettings {
  readonly ui: 'react' | 'react-navigation' | 'none';
  readonly router: boolean;
  /** Whether the generated code imports the app's views. */
  readonly hasViews: boolean;
  /** An absolute folder. */
  readonly views: string;
  readonly importExtension: 'none' | '.js' | '.ts';
  readonly lazy: boolean;
}

export type Context = TargetContext<TypeScriptSettings>;

export function readTypeScriptSettings(
  entry: YamlEntry,
  diagnostics: Diagnostics,
): TypeScriptSettings {
  const fields = new Fields(entry, typescriptSchema, diagnostics);
  const common = commonSettings(entry, fields.one('output'), fields.keyPlaces);
  const ui = fields.one('ui')?.value ?? 'react';
  const router = fields.one('router')?.value ?? true;
  const views = fields.one('views');
  // A router draws views, so beside one this is the name of a folder.
  const isWithoutViews = !router && views?.value.toLowerCase() === 'false';
  return {
    ...common,
    ui,
    router,
    hasViews: ui !== 'none' && !isWithoutViews,
    views: views ? resolveStatedPath(views) : join(common.output, '..', 'screens'),
    importExtension: fields.one('importExtension')?.value ?? 'none',
    lazy: fields.one('lazy')?.value ?? false,
  };
}

/** Whether `createRouter` is generated. React Navigation keeps its state itself. */
export function hasOwnRouter({ router, ui }: TypeScriptSettings): boolean {
  return router && ui !== 'react-navigation';
}

/** Whether the React hosts are generated. */
export function hasHost({ router, ui }: TypeScriptSettings): boolean {
  return router && ui === 'react';
}
