import { describe, expect, test } from 'vitest';
import { readFixture } from '../support/fixtures.ts';
import { appOf, diagnosticsOf, filesOf, PLAIN_TARGET } from '../support/manifests.ts';
import { Project } from '../support/project.ts';
import { expectFindings } from '../support/refusals.ts';

const SWIFT = 'targets: { swift: { output: out } }\n';

/** An alert named `ask`, with these lines. It has a button unless they state some. */
const alert = (...lines: string[]) => {
  const buttons = lines.some((line) => /^«?buttons:/.test(line)) ? [] : ['buttons: { ok: }'];
  return ['sheets:\n  ask:', 'style: alert', ...lines, ...buttons].join('\n    ');
};
const shown = (parts) => parts.map((part) => (part.name ? { param: part.name.id } : part));

describe("an alert's text", () => {
  test.each([
    ['Delete {name}?', ['Delete ', { param: 'name' }, '?']],
    ['{name}{item-count}', [{ param: 'name' }, { param: 'itemCount' }]],
    ['{itemCount}% of {name}', [{ param: 'itemCount' }, '% of ', { param: 'name' }]],
    [String.raw`\{name\} } \n`, [String.raw`{name} } \n`]],
  ])('%s', (text, parts) => {
    const lines = [`title: '${text}'`, `message: '${text}'`, `buttons: { ok: '${text}' }`];
    const app = appOf(PLAIN_TARGET + alert('params: { name: string, item-count: int }', ...lines));
    const { title, message, buttons } = app.alerts[0].alert;
    expect([title, message, buttons[0].title].map(shown)).toEqual([parts, parts, parts]);
  });

  test('is made of the names by default', () => {
    const app = appOf(`${PLAIN_TARGET}sheets:
  disk-full: { style: actionSheet, buttons: { tryAgain:, give-up: { role: cancel } } }`);
    expect(app.alerts[0].alert).toMatchObject({
      title: ['Disk Full'],
      message: undefined,
      buttons: [{ title: ['Try Again'] }, { title: ['Give Up'], role: 'cancel' }],
      buttonType: {
        name: { id: 'DiskFullButton' },
        values: [{ text: 'tryAgain' }, { text: 'giveUp' }],
      },
    });
  });

  test('has placeholders only in the two styles', () => {
    const manifest = `${PLAIN_TARGET}routes: { a: { title: '{x} {' } }
sheets: { b: { style: popover, params: { x: string }, title: '{x} {' } }`;
    expect(diagnosticsOf(manifest)).toEqual([]);
    expect(appOf(manifest).destinations.map(({ label }) => label)).toEqual(['{x} {', '{x} {']);
  });

  test.each([
    ['title: Delete «{nme}?', 'bad-placeholder Did you mean "name"?'],
    ['message: A «{other}', 'bad-placeholder Declare it under "params"'],
    ['buttons: { ok: "Keep «{other}" }', 'bad-placeholder no param "other"'],
    ['title: «Delete {{name}}?', 'bad-placeholder only its name in the braces'],
    ['title: «Delete { name }?', 'bad-placeholder For a brace write \\{'],
    ['title: A «{maybe}', 'bad-placeholder give it a default'],
    ['title: A «{tags}', 'bad-placeholder is a list'],
    ['title: A «{price}', 'bad-placeholder has the type double'],
    ['title: A «{day}', 'bad-placeholder pass that as a string'],
    [`title: «A ${'{name}'.repeat(65)}`, 'limit more than 64 placeholders'],
    ['title: «{name}', 'wrong-shape in quotes'],
    ['title: «{name} is gone', 'yaml-syntax in quotes'],
    ['buttons: { ok: Delete «{name} }', 'yaml-syntax in quotes'],
    ['buttons: { ok: { title: Delete «{name}?, role: cancel } }', 'yaml-syntax in quotes'],
    ['title: Delete «\\(name)?', 'literal-text write {name}'],
    ['title: Delete «%@?', 'literal-text write {name}'],
    ['title: 删除«｛name｝', 'literal-text write {name}'],
    ['message: «Order #1', 'no-effect as a comment'],
  ])('%s', (line, finding) => {
    const params =
      'params: { name: string, maybe: string?, tags: [string], price: double, day: date }';
    expectFindings(alert(params, line), finding);
  });
});

describe('a key that does not fit', () => {
  test.each([
    'path: /ask',
    'parent: home',
    'tab: main',
    'formerly: old',
    'restore: true',
    'transition: fade',
    'detents: [medium]',
    'position: top',
    'view: AskView',
    'stack: true',
    'group: a',
    'result: bool',
    'dismissible: false',
  ])('an alert: %s', (line) => {
    const finding = `wrong-style An alert takes no "${line.split(':')[0]}"`;
    expectFindings(`routes: { home: / }\n${alert(`«${line}`)}`, finding);
  });

  test.each([
    ['sheets: { a: { «message: Hello } }', 'wrong-style "style: alert"'],
    ['sheets: { a: { style: popover, «buttons: { ok: } } }', 'wrong-style is "popover"'],
    ['sheets: { a: { style: «alret, buttons: { ok: } } }', 'bad-value Did you mean "alert"?'],
    ['sheets: { a: { style: «confirmationDialog, buttons: { ok: } } }', 'bad-value "actionSheet"'],
    ['sheets: { a: { style: popover, «position: top } }', 'no-effect Only an overlay'],
    ['sheets: { a: { «detail: true } }', 'route-key-on-sheet under "routes"'],
    ['sheets: { a: { «open: push } }', 'route-key-on-sheet Only a route'],
    ['routes: { a: { «buttons: { ok: } } }', 'sheet-key-on-route'],
    ['routes: { a: { open: «true } }', 'bad-value "push"'],
    ['routes: { a: { path: /, «detail: true } }', 'bad-root no list'],
    ['root: a\nroutes: { a: { «open: push } }', 'bad-root cannot push'],
    ['tabs: { t: a }\nroutes: { a: { «restore: false } }', 'bad-root every snapshot'],
    ['routes:\n  a: /a\n  «detail: yes', 'misleading-name At this indentation'],
    ['customizable: «true\nroutes: { a: / }', 'no-effect there are none'],
    ['tabs: { t: { root: a, «customizable: true } }\nroutes: { a: / }', 'no-effect at the top'],
    [`guards: { g: { otherwise: «ask } }\n${alert()}`, 'bad-otherwise which button'],
  ])('%j', (manifest, finding) => void expectFindings(manifest, finding));
});

test('a route may have the name of one of the keys', () => {
  expectFindings('routes: { detail: detail/:id, message: message, open: open, buttons: buttons }');
});

describe('buttons', () => {
  test.each([
    ['sheets: { «a: { style: alert } }', 'bad-buttons at least one'],
    ['sheets: { «a: { style: actionSheet, buttons: {} } }', 'bad-buttons no button'],
    [alert('buttons: «[ok, cancel]'), 'wrong-shape takes a map'],
    [alert('buttons: { a: { role: cancel }, b: { «role: cancel } }'), 'bad-buttons only one'],
    [alert('buttons: { a: { role: «default } }'), 'bad-value "destructive"'],
    [alert('buttons: { a: { «label: A } }'), 'unknown-key "title"'],
    [alert('buttons: { «Try again: }'), 'bad-name a button'],
    [alert('buttons: { try-again:, «tryAgain: }'), 'one-identifier'],
    [alert('buttons: { ok:, «cancel: }'), 'misleading-name role: cancel'],
    [alert('buttons: { «delete: destructive }'), 'misleading-name delete: { role: destructive }'],
    [alert('buttons:', '  delete:', '  «role: destructive'), 'misleading-name Indent it'],
    [`types: { AskButton: [a] }\n${alert().replace('ask', '«ask')}`, 'one-identifier AskButton'],
    [`${SWIFT}types: { askButton: [a] }\n${alert().replace('ask', '«ask')}`, 'one-identifier'],
    [`${alert()}\n  «Ask: { style: alert, buttons: { ok: } }`, 'one-identifier "ask" needs'],
    [SWIFT + alert('buttons: { a_b:, «aB: }'), 'one-identifier Rename one'],
    [SWIFT + alert('buttons: { «allCases: }'), 'reserved-name'],
    [SWIFT + alert('buttons: { «none: }'), 'misleading-name means nil'],
    [SWIFT + alert().replace('ask', '«rename'), "misleading-name SwiftUI's RenameButton"],
    [`${SWIFT}routes: { a: { view: «AskButton } }\n${alert()}`, 'reserved-name declares a type'],
  ])('%j', (manifest, finding) => void expectFindings(manifest, finding));
});

describe('an alert has no view', () => {
  const manifest = `targets: { typescript: { output: ts, views: views }, swift: { output: swift, views: views } }
routes: { home: / }
sheets: { empty: { style: alert, params: { key: string }, buttons: { ok: } } }`;

  test('so the names that a view or a prop cannot have are free', () => {
    expect(diagnosticsOf(manifest)).toEqual([]);
    expect(Object.values(filesOf(manifest.replace('empty', 'ask'))).join()).not.toContain(
      'AskView',
    );
  });

  test('to scaffold or to validate', async () => {
    const project = new Project({
      'navgen.yaml': manifest,
      'tsconfig.json':
        '{ "compilerOptions": { "jsx": "react-jsx", "moduleResolution": "bundler", "module": "esnext" } }',
    }).withPackages();
    for (const command of [['generate'], ['scaffold'], ['validate', '--views']]) {
      await project.navgen(command, { reject: true });
    }
    expect(project.list('views')).toEqual(['HomeView.swift', 'HomeView.tsx']);
  });
});

test('a tab is customizable if the app is, unless it opts out', () => {
  const { tabs } = appOf(readFixture('presentation/navgen.yaml'));
  expect(tabs.map(({ isCustomizable }) => isCustomizable)).toEqual([false, true, true]);
  expect(appOf(`${PLAIN_TARGET}tabs: { t: a }\nroutes: { a: / }`).tabs[0].isCustomizable).toBe(
    false,
  );
});
