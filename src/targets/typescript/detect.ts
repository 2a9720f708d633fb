import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { getCompilerOptionsFromTsConfig, ts } from 'ts-morph';
import {
  DEPENDENCY_KEYS,
  freeFolder,
  isFolder,
  readJsonValue,
} from '../../source/project-files.ts';
import type { Detection } from '../target.ts';
import { installCommandFor } from './install-command.ts';
import type { TypeScriptSettings } from './settings.ts';

export interface TypeScriptProject {
  readonly keys: Pick<TypeScriptSettings, 'output' | 'views' | 'ui' | 'importExtension'>;
  /** Nothing but navgen and the compiler says that it is one. */
  readonly isBlank: boolean;
  /** What the generated UI imports and the project does not depend on yet. */
  readonly missingPackages: readonly string[];
}

const UI_PACKAGES: Readonly<Record<TypeScriptSettings['ui'], readonly string[]>> = {
  none: [],
  react: ['react', 'react-dom'],
  'react-navigation': [
    '@react-navigation/native',
    '@react-navigation/native-stack',
    'react-native-screens',
    'react-native-safe-area-context',
  ],
};

const PLATFORMS: Readonly<Record<TypeScriptSettings['ui'], string>> = {
  none: 'TypeScript',
  react: 'React',
  'react-navigation': 'React Navigation',
};

export async function detectionOf(project: string): Promise<Detection> {
  const { keys, isBlank, missingPackages } = detectTypeScript(project);
  const { output, ui, views, importExtension } = keys;
  let fit: Detection['fit'] = isBlank ? 'guess' : 'found';
  // A React Native app has native projects too, but its screens are not in them.
  if (ui === 'react-navigation') fit = 'only';
  return {
    keys: {
      output,
      ui,
      ...(ui !== 'none' && { views }),
      ...(importExtension !== 'none' && { importExtension }),
    },
    platform: PLATFORMS[ui],
    fit,
    installCommand: await installCommandFor(project, missingPackages),
  };
}

export function detectTypeScript(project: string): TypeScriptProject {
  const packages = DEPENDENCY_KEYS.flatMap((key) =>
    Object.keys(readJsonValue(join(project, 'package.json'), key) ?? {}),
  ).filter((name) => !/^(navgen|typescript|husky|@types\/.*)$/.test(name));
  const ui = uiFor(packages);
  const hasSource = isFolder(join(project, 'src')) || !hasTopLevelCode(project);
  const base = hasSource ? 'src/' : '';
  return {
    keys: {
      output: freeFolder(project, `${base}navigation`, 'generated'),
      views: `${base}screens`,
      ui,
      importExtension: importExtensionFor(join(project, 'tsconfig.json')),
    },
    isBlank: packages.length === 0 && !existsSync(join(project, 'tsconfig.json')),
    missingPackages: UI_PACKAGES[ui].filter((name) => !packages.includes(name)),
  };
}

function uiFor(packages: readonly string[]): TypeScriptSettings['ui'] {
  if (packages.some((name) => /^(react-native|expo|@react-navigation\/.*)$/.test(name))) {
    return 'react-navigation';
  }
  // A project with no packages yet gets the default; one that chose others has no use for React.
  return packages.length === 0 || packages.includes('react') ? 'react' : 'none';
}

function hasTopLevelCode(project: string): boolean {
  return ['App.tsx', 'App.js', 'app'].some((name) => existsSync(join(project, name)));
}

function importExtensionFor(tsconfig: string): TypeScriptSettings['importExtension'] {
  const options = compilerOptions(tsconfig);
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  const { module = ts.ModuleKind.None } = options;
  const isNodeModule = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const resolution = options.moduleResolution ?? (isNodeModule ? NodeNext : undefined);
  if (resolution !== Node16 && resolution !== NodeNext) return 'none';
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? '.ts'
    : '.js';
}

function compilerOptions(tsconfig: string): ts.CompilerOptions {
  try {
    return getCompilerOptionsFromTsConfig(tsconfig).options;
  } catch {
    // With no tsconfig, or a broken one, the default is the best guess.
    return {};
  }
}
