import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checked } from '../../support/check-routes.ts';
import { fixturePath } from '../../support/fixtures.ts';
import { existingApp, importCase, imported } from '../../support/import.ts';

const APPS = [
  ...readdirSync(fixturePath('import')).map((name) => ({ name, copy: existingApp })),
  ...readdirSync(fixturePath('cases/import')).map((name) => ({ name, copy: importCase })),
];

const ENTRY = /^(entry|linking|App|navigation|router|routes)\.[jt]sx?$/;

test.each(APPS)('$name agrees with its import, and not with one more path', ({ name, copy }) => {
  const project = copy(name);
  const entry = project.list().find((file) => ENTRY.test(file.split('/').at(-1))) ?? '.';
  const { text } = imported(project, entry);
  const { errors, agreement } = checked(project, entry, text);
  expect(errors).toEqual([]);
  expect(agreement.paths + agreement.screens).toBeGreaterThan(0);

  const longer = text.replace(/^routes:\n/m, '$&  OneMore: /one/more/path/than/before\n');
  expect(checked(project, entry, longer).errors).toEqual([
    expect.stringMatching(/^navgen.yaml:\d+ path-mismatch: The manifest has the path "\/one\/more/),
  ]);
});
