import { type RefObject, type SyntheticEvent, useEffect, useRef } from 'react';
import { sendEscape } from './escape-key.ts';
import { focusIfLost } from './focus.ts';

export interface ScreenStatus {
  /** Neither another screen nor another tab is in its place. A sheet may be over it. */
  readonly isShown: boolean;
  readonly isActive: boolean;
  /** A change of columns may cover the screen that had the focus. */
  readonly column: string | undefined;
}

/** The last screen's popup may hold the focus for this long, and then drops it. */
const POPUP_EXIT_MS = 500;

const POPUP = '[role="dialog"], [role="alertdialog"], [role="menu"], [role="listbox"]';

/** Looks after the focus as a screen comes and goes. The result must hear of its focus and clicks. */
export function useScreenFocus(
  ref: RefObject<HTMLElement | null>,
  { isShown, isActive, column }: ScreenStatus,
): (event: SyntheticEvent) => void {
  const lastUsed = useRef<Element>(null);
  const lastUsedInPortal = useRef<Element>(null);

  // The focus goes back to where it was in this screen, or else to the screen itself.
  useEffect(() => {
    if (!isActive) return undefined;
    function takeFocus(): void {
      focusIfLost(lastUsed.current);
      focusIfLost(ref.current);
    }
    takeFocus();
    const timer = setTimeout(takeFocus, POPUP_EXIT_MS);
    return () => clearTimeout(timer);
  }, [ref, isActive, column]);

  // A view's dialog or menu is drawn outside its screen, and would stay over the next one.
  useEffect(() => {
    const inPopup = lastUsedInPortal.current;
    if (isShown || !inPopup?.isConnected) return;
    if (inPopup.closest(POPUP) || inPopup.querySelector(POPUP)) sendEscape(inPopup);
  }, [isShown]);

  // Safari gives no focus to a link that is clicked. React brings a portal's events here too.
  return ({ target, currentTarget }) => {
    const control = (target as Element).closest('a, button') ?? (target as Element);
    const isInScreen = currentTarget.contains(control);
    if (isInScreen) lastUsed.current = control;
    lastUsedInPortal.current = isInScreen ? null : control;
  };
}
