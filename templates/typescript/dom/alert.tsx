import { type ReactElement, useId, useLayoutEffect, useRef } from 'react';
import { type AlertContent, filledAlert } from '../alerts/alert-text.ts';
import { type DialogProps, SheetDialog } from './dialog.tsx';
import { answerAlert } from './dismissal.ts';
import { useHost } from './host-context.ts';

interface AlertProps extends Omit<DialogProps, 'children' | 'attributes'> {
  readonly content: AlertContent;
}

/** An alert or an action sheet: text and buttons, with no view of the app's. */
export function Alert({ content, ...dialog }: AlertProps): ReactElement {
  const { presentation } = dialog;
  const { router, translate } = useHost();
  const { style, title, message, buttons } = filledAlert(content, presentation.sheet, translate);
  const messageId = useId();
  // A stray Enter must not choose what cannot be undone.
  const safest = buttons.find(({ role }) => role === 'cancel') ?? buttons.find(({ role }) => !role);
  const safestRef = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => safestRef.current?.focus(), []);

  const attributes = {
    role: 'alertdialog',
    'aria-label': title,
    'aria-describedby': message === undefined ? undefined : messageId,
    'data-style': style,
    'data-position': style === 'alert' ? 'center' : 'bottom',
  };
  return (
    <SheetDialog {...dialog} attributes={attributes}>
      <div className="navgen-panel navgen-alert">
        <h1>{title}</h1>
        {message !== undefined && <p id={messageId}>{message}</p>}
        <div className="navgen-buttons" data-count={buttons.length}>
          {buttons.map((button) => (
            <button
              key={button.name}
              ref={button === safest ? safestRef : undefined}
              type="button"
              data-role={button.role}
              onClick={() => answerAlert(router, presentation, button.name)}
            >
              {button.title}
            </button>
          ))}
        </div>
      </div>
    </SheetDialog>
  );
}
