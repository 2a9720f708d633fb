import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { describeDestination } from '../../src/analysis/describe.ts';
import { readFixture } from '../support/fixtures.ts';
import { readerOf } from '../support/link-apps.ts';
import { appOf, filesOf, PLAIN_TARGET } from '../support/manifests.ts';
import { blocks, readPage } from '../support/manual.ts';
import { NAVGEN, Project } from '../support/project.ts';
import { loadBare } from '../support/typescript.ts';

const SHOP = readFixture('shop/navgen.yaml');

function shell(project: Project, line: string, env = {}) {
  const script = `navgen() { "${process.execPath}" "${NAVGEN}" "$@"; }; exec 2>&1; ${line}`;
  return project.run('sh', ['-c', script], { env });
}

async function expectTranscripts(page: string, project: Project) {
  const steps = blocks(page, 'console').join('').split(/^\$ /m).slice(1);
  expect(steps).not.toEqual([]);
  // Line numbers move with the shop's manifest.
  const plain = (text: string) => text.trimEnd().replace(/yaml:\d+|^ +\d* \|/gm, '');
  for (const step of steps) {
    const [line, ...shown] = step.split('\n');
    expect(plain((await shell(project, line)).stdout)).toBe(plain(shown.join('\n')));
  }
}

async function shopWithMovedOrder() {
  const project = new Project({ 'navgen.yaml': SHOP });
  project.write({ 'android/AndroidManifest.xml': readFixture('shop/android/AndroidManifest.xml') });
  await project.commitAll();
  return project.write({ 'navgen.yaml': SHOP.replace('/orders/:id', '/purchases/:id') });
}

test('resolve.md shows what the command prints', async () => {
  const log = '192.0.2.1 - - [01/Jan/2025:00:00:00 +0000] "GET /careers HTTP/1.1" 200 5\n';
  const project = new Project({ 'navgen.yaml': SHOP, 'access.log': log + log });
  await expectTranscripts('resolve.md', project);
  expect((await shell(project, blocks('resolve.md', 'sh')[0])).stdout).toMatch(
    /2 miss {2}\/careers/,
  );
});

test('breaking.md shows what the command prints', async () => {
  await expectTranscripts('breaking.md', await shopWithMovedOrder());
});

test("the workflow's steps fail on stale code and on a broken link, with annotations", async () => {
  const project = await shopWithMovedOrder();
  await project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const [check, breaking] = parse(blocks('breaking.md', 'yaml')[0])
    .jobs.navgen.steps.flatMap(({ run }) => /navgen .*/.exec(run)?.[0] ?? [])
    .map((line) => () => shell(project, line, { GITHUB_BASE_REF: 'main' }));
  expect(await check()).toMatchObject({ exitCode: 1, stdout: expect.stringMatching(/^::error/) });
  await project.navgen(['generate']);
  expect((await check()).exitCode).toBe(0);
  expect(await breaking()).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/^::error file=navgen.yaml,.*title=removed-path/),
  });
});

test('universal-links.md shows the file that its manifest gives', () => {
  const files = filesOf(blocks('universal-links.md', 'yaml')[0]);
  expect(Object.values(files)).toEqual(blocks('universal-links.md', 'json'));
});

test('app-links.md shows the filters that its manifest gives', () => {
  const [xml] = blocks('app-links.md', 'xml');
  const path = 'android/app/src/main/AndroidManifest.xml';
  const empty = xml.replace(/<intent-filter.*<\/intent-filter>/s, '');
  expect(filesOf(blocks('app-links.md', 'yaml')[0], { [path]: empty })[path]).toBe(xml);
});

/** Each table of a page that has these two headings, with the manifest above it. */
function examples(page: string, left: string, right: string) {
  const table = new RegExp(`^\\| ${left} +\\| ${right} +\\|\n.*\n((?:\\|.*\n)+)`, 'm');
  const sections = readPage(page).split('```yaml\n').slice(1);
  return sections.flatMap((section) => {
    const lines = table.exec(section)?.[1].trim().split('\n');
    if (!lines) return [];
    const rows = lines.map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    );
    return { manifest: PLAIN_TARGET + section.split('```')[0], rows };
  });
}

test.each([
  ['links.md', 8],
  ['link-rules.md', 2],
  ['manifest.md', 1],
])('each table of links in %s shows what the manifest above it opens', (page, count) => {
  const tables = examples(page, 'Link', 'Opens');
  expect(tables).toHaveLength(count);
  for (const { manifest, rows } of tables) {
    const read = readerOf(appOf(manifest));
    for (const [link, shown] of rows) {
      const opened = read(link);
      expect(opened ? describeDestination(opened) : 'Nothing', link).toBe(shown);
    }
  }
});

test('link-rules.md shows the links that its manifest builds', () => {
  const [{ manifest, rows }] = examples('link-rules.md', 'Destination', 'Link');
  const sample = `import { formatLink, Route } from './out';
    export const links = [${rows.map(([call]) => `formatLink(Route.${call})`)}];`;
  const { links } = loadBare({ ...filesOf(manifest), 'sample.ts': sample }, 'sample.ts');
  expect(links).toEqual(rows.map(([, link]) => link));
});
