import {
  type ReactElement,
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Presentation } from '../router/api.ts';
import { useNavigation } from './context.ts';
import { coverPage } from './cover.ts';
import { dismissForUser, isTop } from './dismissal.ts';
import { listenForEscape } from './escape-key.ts';
import { filledBodyChildren, hasPopupOver } from './floating.ts';
import { focusIfLost } from './focus.ts';
import { type DismissAttempt, mayClose } from './holds.ts';
import { useHost } from './host-context.ts';
import { useLeaving } from './presence.ts';
import { lastUsedControl } from './source.ts';
import { useLatest } from './use-latest.ts';

export interface DialogProps {
  readonly presentation: Presentation;
  /** No sheet is over it. */
  readonly isFront: boolean;
  readonly onLeft: (() => void) | undefined;
  /** The dialog's name, and how it looks. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: ReactNode;
}

/**
 * What makes a sheet modal. `showModal()` would do it too, but then no dropdown or toast that is
 * drawn outside the dialog could be seen or used.
 */
export function SheetDialog(props: DialogProps): ReactElement {
  const { presentation, isFront, onLeft, attributes, children } = props;
  const { router } = useHost();
  const ref = useRef<HTMLDialogElement>(null);
  const opener = useRef<Element>(null);
  const [page] = useState(filledBodyChildren);
  const [isOverDialog] = useState(isFocusInLibraryDialog);
  const [lastUsed] = useState(lastUsedControl);
  const tryToClose = useTryToClose(presentation);
  const isLeaving = onLeft !== undefined;

  // As the first child's ref, it opens the dialog before a view's `autoFocus` and effects run.
  const openParent = useCallback((child: HTMLElement | null): void => {
    const dialog = child?.parentNode as HTMLDialogElement | undefined;
    if (!dialog || dialog.open || dialog.inert) return;
    opener.current = document.activeElement;
    show(dialog);
  }, []);

  useLayoutEffect(() => {
    const layer = ref.current?.parentElement;
    return isFront && layer ? coverPage(layer, page) : undefined;
  }, [isFront, page]);

  // The page is usable again at once.
  useLayoutEffect(() => {
    if (!isLeaving) return;
    ref.current?.close?.();
    focusIfLost(opener.current);
    focusIfLost(lastUsed);
  }, [isLeaving, lastUsed]);
  useLeaving(ref, onLeft);

  const isInUse = (): boolean =>
    isTop(router, presentation) && ref.current !== null && !hasPopupOver(ref.current, page);
  // A render between a key's capture and its bubbling must not replace the listeners.
  const latest = useLatest({ isInUse, tryToClose });
  useEffect(
    () =>
      listenForEscape({
        isForSheet: () => latest.current.isInUse(),
        isOverDialog,
        onEscape: () => latest.current.tryToClose('escape'),
      }),
    [latest, isOverDialog],
  );

  return (
    <dialog
      ref={ref}
      className="navgen-sheet"
      {...attributes}
      aria-modal={isFront || undefined}
      aria-hidden={!isFront || undefined}
      inert={isLeaving}
      // Not every version of React's types knows this attribute.
      {...{ closedby: 'none' }}
      onPointerDown={(event) => {
        // A library's dialog beneath would take this for a click outside it, and close.
        if (isOverDialog && isInUse()) event.stopPropagation();
      }}
      onClose={({ target, currentTarget }) => {
        // A form with `method="dialog"` has closed it.
        if (target !== currentTarget || !isTop(router, presentation)) return;
        if (presentation.wall) show(currentTarget);
        else router.dismiss();
      }}
    >
      {/* biome-ignore lint/a11y: Escape does the same from the keyboard. */}
      <div
        ref={openParent}
        className="navgen-backdrop"
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => tryToClose('backdrop')}
      />
      {children}
    </dialog>
  );
}

/** Closes the sheet for the user, if it is in front and nothing holds it. */
export function useTryToClose(presentation: Presentation): (attempt: DismissAttempt) => void {
  const navigation = useNavigation();
  const { router, spec } = useHost();
  return (attempt) => {
    if (!isTop(router, presentation)) return;
    if (mayClose(navigation, spec, presentation, attempt))
      dismissForUser(router, spec, presentation);
  };
}

function show(dialog: HTMLDialogElement): void {
  // jsdom has no more of a dialog than its attribute.
  if (!dialog.show) dialog.open = true;
  // Only another modal dialog can be over one of the app's own.
  else if (document.querySelector(':modal:not(:root)')) dialog.showModal();
  else dialog.show();
  dialog.focus({ preventScroll: true });
}

function isFocusInLibraryDialog(): boolean {
  if (typeof document === 'undefined') return false;
  return Boolean(
    document.activeElement?.closest(':is([role="dialog"], [role="alertdialog"]):not(dialog)'),
  );
}
