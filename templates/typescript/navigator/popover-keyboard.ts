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

type KeyListener = (event: { readonly key: string }) => void;

interface WebDocument {
  readonly activeElement: unknown;
  readonly body: unknown;
  addEventListener(type: 'keydown', listener: KeyListener, captures: true): void;
  removeEventListener(type: 'keydown', listener: KeyListener, captures: true): void;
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
      const listener: KeyListener = ({ key }) => {
        if (key === 'Escape') navigation.goBack();
      };
      // A text input stops its keys from bubbling, so this listens on the way down.
      document.addEventListener('keydown', listener, true);
      return () => document.removeEventListener('keydown', listener, true);
    }, [document, dismissible, navigation]),
  );
}
