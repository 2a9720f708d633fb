import { readFixture } from '../fixtures.ts';

// What a router's driver takes and gives, in any language. All of it is plain JSON.

export const ROUTER_APPS = ['tabs', 'wall', 'rootless', 'mail'] as const;
export type RouterApp = (typeof ROUTER_APPS)[number];

export const routerManifest = (app: RouterApp) => readFixture(`router/apps/${app}.yaml`);

/** As in a snapshot, but with own types, which are strings. */
export interface Place {
  name: string;
  params: Record<string, unknown>;
}

/** By guard: its answer, or the destinations that it refuses. A guard that is left out passes. */
export type Answers = Record<string, boolean | Place[]>;

export type Call =
  /** Always the first call, and only that. */
  | { call: 'start'; ready: boolean; answers: Answers }
  /** Changes these answers, and does not tell the router. */
  | { call: 'guards'; answers: Answers }
  /**
   * Has the guard make `calls` the next time it is asked, before it answers, or `always`. Without
   * a guard, the listener makes them.
   */
  | { call: 'when'; guard?: string; always?: boolean; calls: Call[] }
  /** Its caller makes `calls` when it resumes. */
  | { call: 'present'; destination: Place; calls?: Call[] }
  | { call: 'push' | 'showDetail' | 'replace' | 'popTo'; destination: Place }
  | { call: 'openDestination' | 'allows'; destination: Place }
  | { call: 'setStack'; routes: Place[] }
  | { call: 'pop'; count?: number }
  | { call: 'popToName' | 'select'; name: string }
  | { call: 'finish'; name: string; result?: unknown }
  | { call: 'open'; text: string }
  /** With `keep`, the restore asks a function that the driver treats as a guard named `keep`. */
  | { call: 'restore'; text: string; keep?: boolean }
  /** Saves a snapshot in the driver, and restores the one saved last, if any. */
  | { call: 'save' | 'restoreSaved'; keep?: boolean }
  | { call: 'popToRoot' | 'dismiss' | 'dismissAll' | 'recheck' | 'markReady' };

export interface Script {
  app: RouterApp;
  calls: Call[];
}

export interface PlainState {
  tab: string;
  roots: Record<string, Place>;
  stacks: Record<string, Place[]>;
  sheets: { key: number; sheet: Place; stack: Place[]; wall?: true }[];
}

/** The router after one call. */
export interface Observation {
  state: PlainState;
  /** `snapshot()`, parsed. */
  snapshot: unknown;
  refused: Place | null;
  /** How often this call notified. */
  notified: number;
  /** From `popTo`, `popToName`, `open`, `restore` and `allows`; else null. */
  returned: boolean | null;
  /** The result, or null, of each `present` that this call ended, by its id. */
  ended: Record<string, unknown>;
  /**
   * Each question to a guard: the guard's name, the destination's, and what the guard reads from the
   * router. That is the tab, the size of its stack, the number of sheets, `refused` and `isReady`.
   */
  asked: string[];
  /** The calls that guards, the listener and resumed callers made, earliest first. */
  made: { id: string; returned: boolean | null }[];
}

/** A call's id is its index in the script. That of a call within call 3 is `3.0`, `3.1` and so on. */
export function callAt<Step extends { calls?: Step[] }>(calls: Step[], id: string): Step {
  const [outer, inner] = id.split('.').map(Number);
  return inner === undefined ? calls[outer] : calls[outer].calls[inner];
}
