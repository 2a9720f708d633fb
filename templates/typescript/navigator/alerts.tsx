import { type ReactElement, useEffect, useState } from 'react';
import { type AlertContent, filledAlert } from '../alerts/alert-text.ts';
import { fallbackFor } from '../guards/ask-guards.ts';
import type { AnyDestination } from '../links/spec.ts';
import { destinationAt, type StateRoute } from '../navigation-state/state.ts';
import { AlertDialog } from './alert-dialog.tsx';
import { type Settings, useSettings } from './context.ts';
import { Stack } from './route-stack.tsx';
import { canShowSystemAlert, type Question, showSystemAlert } from './system-alert.ts';

export function alertScreens(settings: Settings): ReactElement[] {
  return Object.keys(settings.alerts ?? {}).map((name) => (
    <Stack.Screen
      key={name}
      name={name}
      component={AlertScreen}
      options={({ route }) => ({ title: questionAt(settings, route).title })}
    />
  ));
}

function AlertScreen({ route }: { readonly route: StateRoute }): ReactElement | null {
  const settings = useSettings();
  const { spec, guards } = settings;
  const destination = destinationAt(spec, route) as AnyDestination;
  if (fallbackFor(spec.hierarchy, guards, destination)) return null;
  const question = questionAt(settings, route);
  if (canShowSystemAlert(question)) return <SystemAlert question={question} />;
  return <AlertDialog question={question} />;
}

function SystemAlert(props: { readonly question: Question }): null {
  // The system cannot change an alert that is up.
  const [question] = useState(props.question);
  useEffect(() => {
    let close: (() => void) | undefined;
    // Nor can it take one back, so this waits for StrictMode's second run of the effect.
    const timer = setTimeout(() => {
      close = showSystemAlert(question);
    }, 0);
    return () => {
      clearTimeout(timer);
      close?.();
    };
  }, [question]);
  return null;
}

function questionAt(settings: Settings, route: StateRoute): Question {
  const { spec, alerts, translate, presenter } = settings;
  const look = alerts?.[route.name] as AlertContent;
  const content = filledAlert(look, destinationAt(spec, route) as AnyDestination, translate);
  const cancel = content.buttons.find(({ role }) => role === 'cancel');
  // An action sheet always offers a way out, as in SwiftUI.
  const addsCancel = !cancel && look.style === 'actionSheet';
  return {
    ...content,
    buttons: content.buttons.filter((button) => button !== cancel),
    cancel: addsCancel ? { title: translate?.('Cancel') ?? 'Cancel', role: 'cancel' } : cancel,
    source: presenter.presentationAt(route)?.source,
    answer: (button) => presenter.answer(route.key as string, button?.name),
  };
}
