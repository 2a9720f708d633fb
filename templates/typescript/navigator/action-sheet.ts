import type { Choice, Question } from './system-alert.ts';

/** Shows the system's action sheet, and gives a function that takes it away. */
export type ShowActionSheet = (question: Question, choices: readonly Choice[]) => () => void;

/**
 * Only iOS has one, and Metro takes `action-sheet.ios.ts` there. react-native-web does not export
 * `ActionSheetIOS`, so a web build that named it would fail.
 */
export const showActionSheet = undefined as ShowActionSheet | undefined;
