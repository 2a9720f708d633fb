import { expoRouter } from './expo-router/index.ts';
import { next } from './next/index.ts';
import { reactNavigation } from './react-navigation/index.ts';
import { reactRouter } from './react-router/index.ts';
import type { Reader } from './reader.ts';

export const READERS: readonly Reader[] = [reactNavigation, reactRouter, expoRouter, next];
