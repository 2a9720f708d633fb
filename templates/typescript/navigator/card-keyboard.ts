import { useFocusEffect, useNavigation } from '@react-navigation/native';
import { type RefObject, useCallback, useEffect } from 'react';
import { Platform } from 'react-native';
import type { SheetLook } from './context.ts';

// React Native's types have no DOM, so these say as much of it as is used here.

interface WebElement {
  tabIndex: number;
  onfocus: (() => void) | null;
  focus(): void;
  contains(other: unknown): boolean;
  matches(selector: string): boolean;
  getClientRects(): ArrayLike<unknown>;
  querySelector(selector: string): WebElement | null;
  querySelectorAll(selector: string): ArrayLike<WebElement>;
  before(other: WebElement): void;
  after(other: WebElement): void;
  remove(): void;
}

type KeyListener = (event: { readonly key: string; stopPropagation(): void }) => void;

interface WebDocument {
  readonly activeElement: unknown;
  readonly body: unknown;
  createElement(tag: 'span'): WebElement;
  addEventListener(type: 'keyup', listener: KeyListener, captures: true): void;
  removeEventListener(type: 'keyup', listener: KeyListener, captures: true): void;
}

const CARD = '[role=dialog]';

/**
 * On the web, an overlay or a popover takes the focus, keeps Tab to itself, closes on Escape, and
 * gives the focus back to its source.
 */
export function useCardKeyboard(
  { dismissible = true }: SheetLook,
  areaRef: RefObject<unknown>,
  source: unknown,
): void {
  const navigation = useNavigation();
  const isWeb = Platform.OS === 'web';
  const document = isWeb ? (globalThis as { document?: WebDocument }).document : undefined;

  useEffect(() => {
    const card = document && (areaRef.current as WebElement).querySelector(CARD);
    if (!document || !card) return undefined;
    card.tabIndex = -1;
    if (!card.contains(document.activeElement)) card.focus();
    return () => {
      const isFocusLost = document.activeElement === document.body;
      if (isFocusLost) (source as Partial<WebElement> | undefined)?.focus?.();
    };
  }, [document, areaRef, source]);

  useFocusEffect(
    useCallback(
      () => document && trapTab(document, areaRef.current as WebElement),
      [document, areaRef],
    ),
  );

  useFocusEffect(
    useCallback(() => {
      if (!document || !dismissible) return undefined;
      const listener: KeyListener = (event) => {
        if (event.key !== 'Escape') return;
        event.stopPropagation();
        navigation.goBack();
      };
      // A `Modal` closes as Escape is released. The card takes that same event first, so that
      // one press cannot both raise an alert about closing it and cancel that alert.
      document.addEventListener('keyup', listener, true);
      return () => document.removeEventListener('keyup', listener, true);
    }, [document, dismissible, navigation]),
  );
}

/** Puts a tab stop on each side of the area, which sends the focus round to the other end. */
function trapTab(document: WebDocument, area: WebElement): () => void {
  function edge(pick: (stops: WebElement[]) => WebElement | undefined): WebElement {
    const element = document.createElement('span');
    element.tabIndex = 0;
    element.onfocus = () => (pick(tabStopsIn(area)) ?? area.querySelector(CARD))?.focus();
    return element;
  }
  const start = edge((stops) => stops.pop());
  const end = edge((stops) => stops[0]);
  area.before(start);
  area.after(end);
  return () => {
    start.remove();
    end.remove();
  };
}

function tabStopsIn(area: WebElement): WebElement[] {
  return Array.from(area.querySelectorAll('*')).filter(
    (element) =>
      element.tabIndex >= 0 &&
      element.getClientRects().length > 0 &&
      !element.matches(':disabled, [inert] *, a:not([href], [tabindex])'),
  );
}
