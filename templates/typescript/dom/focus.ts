/** Takes the focus only if nothing has it, or if what had it has gone out of reach. */
export function focusIfLost(element: Element | null): void {
  const isLost = document.activeElement?.matches('body, dialog, [inert], [inert] *') ?? true;
  if (isLost && element instanceof HTMLElement) element.focus({ preventScroll: true });
}
