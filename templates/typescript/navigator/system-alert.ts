import { Alert, Platform } from 'react-native';
import type { AlertButton, AlertContent } from '../alerts/alert-text.ts';
import { showActionSheet } from './action-sheet.ts';
import type { SourceView } from './router-api.ts';

/** A Cancel button that the manifest does not have has no name. */
export interface Choice extends Omit<AlertButton, 'name'> {
  readonly name?: string;
}

/** An alert that is ready to show. */
export interface Question extends Omit<AlertContent, 'buttons'> {
  /** All but the cancel button. */
  readonly buttons: readonly Choice[];
  /** Back, Escape and a tap outside choose it. Without one, they do nothing. */
  readonly cancel: Choice | undefined;
  readonly source: SourceView | undefined;
  readonly answer: (button: Choice | undefined) => void;
}

/** Android drops any further ones. */
const MAX_ANDROID_BUTTONS = 3;

/** The buttons, with the cancel button last. */
export function choicesOf({ buttons, cancel }: Question): readonly Choice[] {
  return cancel ? [...buttons, cancel] : buttons;
}

/** On the web, React Native's `Alert` does nothing. */
export function canShowSystemAlert(question: Question): boolean {
  if (Platform.OS === 'android') return choicesOf(question).length <= MAX_ANDROID_BUTTONS;
  return Platform.OS === 'ios';
}

/** Gives a function that takes it away again, where the system has one. */
export function showSystemAlert(question: Question): (() => void) | undefined {
  const { style, title, message, cancel, answer } = question;
  if (style === 'actionSheet' && showActionSheet) {
    return showActionSheet(question, choicesOf(question));
  }
  const choices = Platform.OS === 'android' ? androidOrder(question) : choicesOf(question);
  const buttons = choices.map((choice) => ({
    text: choice.title,
    style: choice.role ?? ('default' as const),
    onPress: () => answer(choice),
  }));
  // Even an alert that is not cancelable is dismissed when the app shows one of its own.
  const options = { cancelable: cancel !== undefined, onDismiss: () => answer(cancel) };
  Alert.alert(title, message, buttons, options);
  return undefined;
}

/** Android takes the last button for the positive one, and the one before it for the negative. */
function androidOrder({ buttons, cancel }: Question): Choice[] {
  const [positive, ...others] = buttons;
  return [...others.reverse(), cancel, positive].filter((choice) => choice !== undefined);
}
