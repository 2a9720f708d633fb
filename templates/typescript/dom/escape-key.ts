import { listen } from './listen.ts';

interface EscapeRules {
  /** Whether the key is for the sheet, and not for something that is open over it. */
  readonly isForSheet: () => boolean;
  /** Whether a library's dialog is beneath the sheet. That would take the key first. */
  readonly isOverDialog: boolean;
  readonly onEscape: () => void;
}

let sentEvent: KeyboardEvent | undefined;

/** Closes a library's popup in the one way that all of them know. No sheet hears of it. */
export function sendEscape(target: Element): void {
  sentEvent = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true });
  target.dispatchEvent(sentEvent);
}

/** Listens for an Escape that no view has handled, until the result is called. */
export function listenForEscape({ isForSheet, isOverDialog, onEscape }: EscapeRules): () => void {
  let claimed: KeyboardEvent | undefined;

  // A popup may have closed by the time that the key has bubbled, so this looks first.
  function claim(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event === sentEvent || !isForSheet()) return;
    claimed = event;
    if (!isOverDialog) return;
    event.stopPropagation();
    handle(event);
  }

  function handle(event: KeyboardEvent): void {
    if (event !== claimed || event.defaultPrevented) return;
    event.preventDefault();
    if (!event.repeat) onEscape();
  }

  const stops = [listen({ keydown: claim }, { capture: true }), listen({ keydown: handle })];
  return () => {
    for (const stop of stops) stop();
  };
}
