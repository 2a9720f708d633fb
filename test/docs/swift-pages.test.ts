import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lowerCamelCase } from '../../src/targets/swift/names.ts';
import { fixturePath, readFixture } from '../support/fixtures.ts';
import { blocks, readPage } from '../support/manual.ts';
import { Project, scaffolded } from '../support/project.ts';
import { buildSwift, swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';

test('the table of names is what navgen does', () => {
  const section = readPage('swift.md').split('## Names')[1].split("An enum's type")[0];
  const rows = [...section.matchAll(/\| `(.+?)` +\| `(.+?)` +\|$/gm)];
  expect(rows).toHaveLength(7);
  expect(rows.map(([, written]) => lowerCamelCase(written))).toEqual(
    rows.map(([, , swift]) => swift),
  );
});

describeWith('swiftc', 'the Swift samples', () => {
  const samples = ['swift.md', 'swiftui.md'].flatMap((page) => blocks(page, 'swift'));
  const isForMail = (sample: string) => /\.inbox|[cC]onfirmDelete|navigationSource/.test(sample);
  const projectOf = (chosen: string[]) =>
    new Project({ 'Samples.swift': ['import SwiftUI', ...chosen].join('\n') });

  test('compile in the mail app', async () => {
    const manifest = readFixture('presentation/navgen.yaml').replace(/^ {2}typescript:.*\n/m, '');
    const project = await scaffolded(manifest, projectOf(samples.filter(isForMail)));
    expect(await swiftErrors(project)).toBe('');
  });

  test('compile in the shop', async () => {
    const project = projectOf(samples.filter((sample) => !isForMail(sample)));
    cpSync(fixturePath('shop/ios/Shop'), project.root, { recursive: true });
    expect(await swiftErrors(project)).toBe('');
  });

  test('print what their comments say', async () => {
    const [sample] = blocks('swift.md', 'swift');
    const project = new Project({ 'main.swift': `${sample}\nshowLinks()` });
    cpSync(fixturePath('shop/ios/Shop/Navigation'), project.root, {
      recursive: true,
      filter: (path) => !/(Views|Host)\.swift$/.test(path),
    });
    const run = await buildSwift(project);
    expect((await run()).split('\n')).toEqual(sample.match(/(?<=\) +\/\/ ).*/g));
  });
});
