// Runs the React Navigation tests against the oldest packages that navgen supports, for each major.
// Arguments, such as a test file, go to Vitest in place of the usual choice.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';

process.chdir(join(import.meta.dirname, '..'));
const FIXTURES = 'fixtures/react-navigation';
const USUAL_TESTS = ['device', 'linking', 'navigator', 'presentation', 'types'].map(
  (name) => `test/targets/react-navigation/${name}.test.ts`,
);
const tests = process.argv.length > 2 ? process.argv.slice(2) : USUAL_TESTS;

for (const major of readdirSync(FIXTURES)) {
  console.log(`\nReact Navigation ${major}`);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'navgen-')));
  try {
    cpSync(join(FIXTURES, major), folder, { recursive: true });
    await execa('npm', ['ci', '--ignore-scripts'], { cwd: folder });
    const env = { NAVGEN_PACKAGES_ROOT: folder };
    await execa('vitest', ['run', ...tests], { env, preferLocal: true, stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
