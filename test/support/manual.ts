import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './fixtures.ts';

/** Every page, by its path from docs/. */
export const PAGES = [
  '../README.md',
  ...readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md')),
];

export const readPage = (page: string) => readFileSync(join(ROOT, 'docs', page), 'utf8');

/** The code blocks of a page whose language matches a pattern. */
export function blocks(page: string, language: string) {
  const fence = new RegExp(`^\`{3}(?:${language})\n(.*?)^\`{3}`, 'gms');
  return [...readPage(page).matchAll(fence)].map(([, code]) => code);
}

/** The samples of a page that start with a comment that gives their path. */
export function sampleFiles(page: string) {
  const files = blocks(page, 'tsx?').flatMap((code) => {
    const path = code.match(/^\/\/ (\S+\.tsx?)\n/)?.[1];
    return path ? [[path, code]] : [];
  });
  return Object.fromEntries(files);
}
