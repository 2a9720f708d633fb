import { useFocusEffect, useNavigation } from '@react-navigation/native';
import { type RefObject, useCallback, useEffect } from 'react';
import { Platform } from 'react-native';
import type { SheetLook } from './context.ts';

// React Native's types have no DOM, so these say as much of it as is used here.

interface WebElement {
  tabIndex: number;
  focus(): void;
  contains(other: unknown): boolean;
  querySelector(selector: string): WebElement | null;
}

type KeyListener = (event: { readonly key: string; stopPropagation(): void }) => void;

interface WebDocument {
  readonly activeElement: unknown;
  readonly body: unknown;
  addEventListener(type: 'keyup', listener: KeyListener, captures: true): void;
  removeEventListener(type: 'keyup', listener: KeyListener, captures: true): void;
}

/** On the web, a popover takes the focus, closes on Escape, and gives the focus back to its source. */
export function usePopoverKeyboard(
  { style, dismissible = true }: SheetLook,
  areaRef: RefObject<unknown>,
  source: unknown,
): void {
  const navigation = useNavigation();
  const isOn = style === 'popover' && Platform.OS === 'web';
  const document = isOn ? (globalThis as { document?: WebDocument }).document : undefined;

  useEffect(() => {
    const card = document && (areaRef.current as WebElement).querySelector('[role=dialog]');
    if (!document || !card) return undefined;
    card.tabIndex = -1;
    if (!card.contains(document.activeElement)) card.focus();
    return () => {
      const isFocusLost = document.activeElement === document.body;
      if (isFocusLost) (source as Partial<WebElement> | undefined)?.focus?.();
    };
  }, [document, areaRef, source]);

  useFocusEffect(
    useCallback(() => {
      if (!document || !dismissible) return undefined;
      const listener: KeyListener = (event) => {
        if (event.key !== 'Escape') return;
        event.stopPropagation();
        navigation.goBack();
      };
      // A `Modal` closes as Escape is released. The popover takes that same event first, so that
      // one press cannot both raise an alert about closing it and cancel that alert.
      document.addEventListener('keyup', listener, true);
      return () => document.removeEventListener('keyup', listener, true);
    }, [document, dismissible, navigation]),
  );
}
