import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeWith } from '../support/toolchain.ts';
import { buildDriver, type Driver, driverSource } from './drivers/build-driver.ts';

const MANIFEST = `
targets: { swift: { output: out } }
types: { Folder: [archive, junk-mail] }
tabs: { mail: inbox, members: members, more: more }
guards: { signedIn: { otherwise: a }, subscribed: { otherwise: plans } }
routes:
  inbox: /inbox
  folder: { path: /folder, parent: inbox }
  thread: { path: "/t:id", params: { id: int }, parent: inbox, detail: true }
  secret: { path: /secret, detail: true, requires: signedIn }
  photo: { path: "/p:id", params: { id: int }, transition: zoom }
  members: { path: /members, requires: signedIn }
  more: /more
  bills: { path: /bills, parent: more }
  bill: { path: /bill, parent: bills, detail: true }
  about: { path: /about, transition: none }
  help: { path: /help, parent: bills, open: push }
  plans: /plans
  offers: { path: /offers, requires: subscribed }
sheets:
  a: /a
  cover: { path: /cover, style: fullScreen }
  filter: { path: /filter, style: popover, title: Filter }
  card: { path: /card, style: overlay }
  zooms: { path: /zooms, style: overlay, position: top, transition: zoom }
  fades: { path: /fades, style: overlay, transition: fade }
  slides: { path: /slides, style: overlay, position: center, transition: slide }
  jumps: { path: /jumps, style: overlay, transition: none }
  delete:
    style: alert
    params: { name: string }
    title: Delete {name}?
    message: 100% *gone*
    buttons: { delete: { role: destructive }, keep: { title: Keep it, role: cancel } }
  full:
    style: alert
    params: { percent: int = 99 }
    message: '{percent}% full, \\{not} %@ "{percent}"'
    buttons: { ok: OK }
  move:
    style: actionSheet
    params: { count: int, folder: Folder }
    title: To {folder}, {count} threads
    buttons: { stay: { role: cancel }, move: "Move {count}", mark-as-read: Mark }
  share: { style: actionSheet, buttons: { copy: Copy } }
`;

describeWith('swiftc', "the SwiftUI host's decisions", () => {
  let ask: Driver;
  beforeAll(async () => {
    const driver = driverSource('PresentationDriver') + driverSource('SimulatedScreen');
    ask = await buildDriver(MANIFEST, driver);
  });
  const trace = async (script: string) => (await ask([script.split(', ')]))[0];
  const after = async (script: string) => (await trace(script)).at(-1);

  describe('alerts', () => {
    test('fill in their params, which stay text', async () => {
      expect(await trace('text delete, text full, text move')).toEqual([
        [
          'Delete %@ 100% *a* {name}?',
          true,
          '100% *gone*',
          ['Delete (destructive)', 'Keep it (cancel)'],
        ],
        ['Full', false, '99% full, {not} %@ "99"', ['OK']],
        ['To junk-mail, 1200 threads', true, null, ['Stay (cancel)', 'Move 1200', 'Mark']],
      ]);
    });

    test.each([
      ['give their button', 'present delete, tick, button Delete', ['delete']],
      [
        'after the binding is cleared',
        'present move, tick, button Mark hidingFirst',
        ['markAsRead'],
      ],
      [
        'even some updates after',
        'present delete, tick, reports repeat delay, button Delete hidingFirst, tick, deliver',
        ['delete'],
      ],
      [
        'from a view drawn since',
        'present delete, tick, outside, redrawnButton Delete',
        ['delete'],
      ],
      ['only once', 'present full, tick, reports repeat repeat, button OK', ['ok']],
      ['give cancel for a tap outside', 'present move, tick, outside', ['stay']],
      ['or nothing, without such a button', 'present share, tick, outside', ['nil']],
      ['to a second call too', 'present share, tick, outside, present share', ['nil', 'nil']],
      ['give nothing when the router closes them', 'present delete, tick, dismiss', ['nil']],
      ['also before they are drawn', 'present delete, dismiss', ['nil']],
    ])('%s', async (_, script, answers) => {
      expect(await after(`${script}, settle`)).toMatchObject({
        answers,
        screen: '',
        sheets: '',
        faults: [],
      });
    });

    test.each([
      ['come over a sheet', 'present a delete', 'a delete', []],
      ['and leave it open', 'present a move, settle, outside', 'a', ['stay']],
      ['follow another', 'present delete, tick, button Keep, present full', 'full', ['keep']],
      ['or themselves', 'present delete, tick, button Keep, present delete', 'delete', ['keep']],
      ['replace another', 'present delete, tick, present deleteOther', 'delete', ['nil']],
      ['make way for a sheet', 'present delete, tick, present a', 'a', ['nil']],
      [
        'spare a successor the late clearing of a binding',
        'present full, tick, reports repeat delay, button OK, present full, wait, tick, deliver',
        'full',
        ['ok'],
      ],
      [
        'and a late tap',
        'present delete, tick, reports delay, button Delete, present deleteOther, wait, deliver',
        'delete',
        ['nil'],
      ],
    ])('%s', async (_, script, left, answers) => {
      expect(await after(`${script}, settle`)).toMatchObject({
        answers,
        screen: left,
        sheets: left,
        faults: [],
      });
    });

    test('are off the screen before the next comes', async () => {
      const steps = await trace(
        'present delete, tick, button Keep, present full, tick, tick, wait, tick',
      );
      expect(steps.map(({ screen }) => screen).slice(3)).toEqual(['delete', '', '', '', 'full']);
    });

    test('that are answered do not hold up the closing of the sheet beneath', async () => {
      expect(await after('present a delete, settle, button Delete, dismiss, tick')).toMatchObject({
        screen: '',
        closedCount: 2,
      });
    });
  });

  describe('sources', () => {
    test.each([
      ['anchor a popover', 'source x filter 0, present filter', ['x']],
      ['and an action sheet', 'source x move 0, present move', ['x']],
      ['but no alert', 'source x delete 0, present delete', [null]],
      ['nor another destination', 'source x move 0, present filter', [null]],
      ['the latest first', 'source x filter 0, source y filter 0, present filter', ['y']],
      ['in a sheet', 'source y filter 1, source x filter 0, present a filter', [null, 'y']],
      ['not from beneath a sheet', 'source x filter 0, present a filter', [null, null]],
      ['not once they have gone', 'source x filter 0, unsource x, present filter', [null]],
      ['or stand for another', 'source x filter 0, source x move 0, present filter', [null]],
      [
        'leave a popover open when they go, and do not take it back',
        'source x filter 0, present filter, settle, unsource x, source x filter 0',
        [null],
      ],
      [
        'though they anchor the next',
        'source x filter 0, present filter, settle, unsource x, source x filter 0, dismiss, present filter',
        ['x'],
      ],
      [
        'keep one while a cover hides them',
        'source x filter 0, present filter cover, settle, unsource x',
        ['x', null],
      ],
      [
        'are passed over after a try that failed',
        'source x filter 0, block, present filter, wait, unblock',
        [null],
      ],
    ])('%s', async (_, script, anchors) => {
      const last = await after(`${script}, settle`);
      expect(last).toMatchObject({ anchors, screen: last.sheets, answers: [], faults: [] });
    });

    test('of a zoom count for their own destination, unless motion is reduced', async () => {
      const steps = await trace(
        'zoomSource x p1, zoomSource y p1, zoomSource z t1, zoom p1, zoom p2, zoom t1, zoom p1 reduced, unzoomSource y, zoom p1',
      );
      expect([...steps.slice(3, 7), steps[8]]).toEqual(['y', null, null, null, 'x']);
    });
  });

  test('a popover has a header, closes on a tap outside, and is covered by an overlay', async () => {
    const steps = await trace(
      'chrome filter, present filter card, settle, dismiss, settle, swipe, settle',
    );
    expect(steps[0]).toBe('header(title: "Filter")');
    expect(steps[2].carriers).toEqual(['popover', 'clearCover']);
    expect(steps[6]).toMatchObject({ screen: '', sheets: '' });
  });

  test('the screen ends as the router has it, and each alert is answered once', async () => {
    const word = fc.constantFrom(
      ...['present a', 'present filter', 'present delete', 'present move', 'present cover'],
      ...['dismiss', 'open inbox', 'tick', 'tick', 'tick', 'wait', 'settle', 'swipe', 'outside'],
      ...['button Delete', 'button Mark hidingFirst', 'source x filter 0', 'source y move 1'],
      ...['unsource x', 'unsource y'],
    );
    const sample = fc.sample(fc.array(word, { maxLength: 30, size: 'max' }), 500);
    const traces = await ask(sample.map((words) => [...words, 'settle', 'open inbox', 'settle']));
    traces.forEach((steps, at) => {
      const [settled, , end] = steps.slice(-3);
      const asked = sample[at].filter((it) => /present (delete|move)/.test(it)).length;
      expect(
        [settled.screen, end.screen, end.faults, end.answers.length],
        sample[at].join(', '),
      ).toEqual([settled.sheets, '', [], asked]);
    });
  });

  test.each([
    ['card', 'slideFromBottom slideFromBottom fade'],
    ['zooms', 'zoom slideFromTop fade'],
    ['fades', 'fade fade fade'],
    ['slides', 'slideFromBottom slideFromBottom fade'],
    ['jumps', 'instant instant instant'],
  ])(
    'the overlay %s with a source, with none and with reduced motion: %s',
    async (name, motion) => {
      expect(await after(`motion ${name}`)).toBe(motion);
    },
  );

  test('a route with no transition comes and goes at once, and others as ever', async () => {
    const steps = await trace('push about, push folder, pop, pop, whole about, tap mail, push t1');
    expect(steps.map((it) => it.animated)).toEqual([false, true, true, false, false, false, true]);
  });

  test.each([
    ['is one column where it is narrow', 'narrow, push folder t1 p1', ['folder t1 p1']],
    ['is parted before its first detail', 'wide, push folder t1 p1 t2', ['folder', 't1 p1 t2']],
    ['has an empty detail column', 'wide', ['', '']],
    ['but not above a root that is no list', 'wide, tap more, push about', ['about']],
    ['until it holds a list', 'wide, tap more, push bills about', ['bills about', '']],
    ['and no longer', 'wide, tap more, push about bills, list about', ['about']],
    ['or until it shows a detail', 'wide, tap more, push about t1', ['about', 't1']],
    ['swaps the detail for a link in the list', 'wide, push t1 p1, list t2', ['', 't2']],
    ['keeps any other link in the list', 'wide, push t1, list folder', ['folder', '']],
    ['once for a double tap', 'wide, list folder, list folder folder', ['folder', '']],
    ['but again later', 'wide, list folder, later, list folder folder', ['folder folder', '']],
    ['keeps its detail if a link is refused', 'wide, push t1, signOut, list secret', ['', 't1']],
    [
      'or if the list reports the path that it has',
      'wide, push folder t1, list folder',
      ['folder', 't1'],
    ],
    ['closes the detail on Back in the list', 'wide, push folder t1, list', ['', '']],
    ['pushes a link in the detail', 'wide, push folder t1, detail t2', ['folder', 't1 t2']],
    ['and goes back there', 'wide, push t1 p1, detail', ['', 't1']],
    ['pops both on a tap on its tab', 'wide, push folder t1, tap mail', ['', '']],
    ['survives the single stack going', 'narrow, push folder t1, wide, whole', ['folder', 't1']],
    ['and the columns', 'wide, push folder t1 p1, narrow, list, detail', ['folder t1 p1']],
    ['keeps its layout in the background', 'wide, push t1, narrow background', ['', 't1']],
    ['unless it starts there', 'wide background, push t1', ['', 't1']],
  ])('a stack %s', async (_, script, columns) => {
    expect((await after(script)).columns).toEqual(columns);
  });

  test.each([
    ['gives way to the first visible one', 'tap more, hide more', 'mail'],
    ['that the guards allow', 'signOut, hide mail', 'more'],
    ['changes nothing unless it is selected', 'tap more, hide members', 'more'],
    ['stays if it is the last', 'hide mail members more', 'mail'],
  ])('a hidden tab %s', async (_, script, tab) => {
    expect(await after(script)).toMatchObject({ tab, sheets: '' });
  });

  test('a hidden tab keeps its stack', async () => {
    expect((await after('push t1, hide mail, tap mail')).columns).toEqual(['t1']);
  });

  test('a hidden tab that comes back before the next update is noticed', async () => {
    const steps = await trace('tick, hide mail, open inbox');
    expect(steps.map((it) => `${it.tab} ${it.selectionVersion}`)).toEqual([
      'mail 0',
      'members 1',
      'mail 2',
    ]);
  });

  test.each([
    ['opens above its parents at the start', 'hide mail', 'more', 'bills help'],
    ['also if it is held', 'late, hide mail', 'more', 'bills help'],
    ['is pushed once the user has moved', 'push t1, hide mail', 'members', 'help'],
    ['also afterwards', 'hide mail, push about', 'members', 'about help'],
  ])('with the first tab hidden, a link that pushes %s', async (_, script, tab, stack) => {
    expect(await after(`${script}, open help, markReady`)).toMatchObject({ tab, columns: [stack] });
  });

  test.each([
    ['takes a route without a tab along', 'open about, hide mail', 'members', 'about'],
    ['leaves its own route behind', 'open folder, hide mail', 'members', ''],
    ['takes a fallback along', 'open offers, hide mail', 'members', 'plans'],
    ['lets the refused link go on', 'open offers, hide mail, subscribe', 'members', 'offers'],
    ['takes nothing along once it was shown', 'open about, hide, hide mail', 'members', ''],
  ])('a first tab that is hidden at launch %s', async (_, script, tab, stack) => {
    expect(await after(script)).toMatchObject({ tab, columns: [stack] });
  });

  test('only a tap on the selected tab at its root is a reselection', async () => {
    const steps = await trace(
      'push t1, tap mail, tap mail, tap more, sidebar, sidebar more, tap more',
    );
    expect(steps.map(({ reselects }) => reselects)).toEqual([0, 0, 1, 1, 1, 1, 2]);
  });

  test('a stored scene is cut at what the app does not keep', async () => {
    const mail = [1, 2, 3].map((id) => ({ name: 'thread', params: { id } }));
    const stored = JSON.stringify({
      format: 1,
      tab: 'mail',
      roots: {},
      stacks: { mail },
      sheets: [],
    });
    expect((await after(`scene ${stored} t2`)).columns).toEqual(['t1']);
    expect((await after(`late, scene ${stored} t3, markReady`)).columns).toEqual(['t1 t2']);
  });
});
