import type { Component } from 'react';
import { ActionSheetIOS, findNodeHandle } from 'react-native';
import type { Choice, Question } from './system-alert.ts';

/** Shows the system's action sheet, and gives a function that takes it away. */
export function showActionSheet(question: Question, choices: readonly Choice[]): () => void {
  const { title, message, cancel, source, answer } = question;
  const anchor = source ? findNodeHandle(source as unknown as Component) : undefined;
  let isOpen = true;
  ActionSheetIOS.showActionSheetWithOptions(
    {
      title,
      message,
      options: choices.map((choice) => choice.title),
      cancelButtonIndex: cancel && choices.indexOf(cancel),
      destructiveButtonIndex: choices.flatMap(({ role }, at) => (role === 'destructive' ? at : [])),
      anchor: anchor ?? undefined,
    },
    (index) => {
      isOpen = false;
      answer(choices[index]);
    },
  );
  return () => {
    // React Native's own types have not always listed this method.
    if (isOpen) (ActionSheetIOS as { dismissActionSheet?(): void }).dismissActionSheet?.();
  };
}
