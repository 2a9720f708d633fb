import type { BuildOptions } from 'esbuild';
import { PACKAGES_ROOT } from './fixtures.ts';

/** How esbuild bundles a React Native app for the web. */
export const REACT_NATIVE_WEB: BuildOptions = {
  bundle: true,
  jsx: 'automatic',
  absWorkingDir: PACKAGES_ROOT,
  alias: { 'react-native': 'react-native-web' },
  resolveExtensions: ['.web.tsx', '.web.ts', '.web.js', '.tsx', '.ts', '.js'],
  loader: { '.png': 'dataurl' },
  define: { global: 'globalThis', __DEV__: 'true', 'process.env.NODE_ENV': '"development"' },
  logLevel: 'error',
};
