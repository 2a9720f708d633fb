import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export const fixturePath = (path: string) => join(ROOT, 'fixtures', path);

export const readFixture = (path: string) => readFileSync(fixturePath(path), 'utf8');

/** Where projects get their packages. `npm run test:native` names a folder with other versions. */
export const PACKAGES_ROOT = process.env.NAVGEN_PACKAGES_ROOT ?? ROOT;
