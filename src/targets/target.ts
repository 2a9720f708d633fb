import type { Diagnostics, Finding } from '../diagnostics/diagnostic.ts';
import type { TargetSettings } from '../manifest/target-syntax.ts';
import type { Destination } from '../model/app.ts';
import type { TargetContext, TargetRules } from '../model/target-context.ts';
import type { Footprint, GeneratedFile } from './generated-file.ts';

/**
 * All that navgen knows of one language or platform. Beside these members it has a `name`, a
 * `schema` with its `read`, and a `check`. Those and `emit` are pure. The optional members read the
 * user's project, and the asynchronous ones may load a compiler to do so.
 */
export interface Target<Settings extends TargetSettings = TargetSettings>
  extends TargetRules<Settings> {
  /** The app has passed every check. */
  emit(context: TargetContext<Settings>): GeneratedFile[];
  /** A target that emits owned files needs one, or its leftovers are never found. */
  readonly footprint?: Footprint;
  /** What in the project's own settings will not work with the output. */
  projectWarnings?(context: TargetContext<Settings>): Finding[];
  /** For each view that the project lacks, the absolute path of the file that would hold it. */
  missingViews?(context: TargetContext<Settings>): string[];
  /** A first version of each missing view. */
  scaffolds?(context: TargetContext<Settings>): Scaffold[];
  /** How to put the app on the screen. Undefined if the target has nothing to show. */
  startGuide?(context: TargetContext<Settings>): StartGuide | undefined;
  /** Checks the manifest's views and own types against the app's code. */
  checkViews?(context: TargetContext<Settings>): Promise<Diagnostics>;
  /** What `navgen init` should write for the project in a folder, if anything. */
  detect?(folder: string): Promise<Detection | undefined>;
}

/** A file that is the user's from the moment it is written. */
export interface Scaffold {
  readonly path: string;
  readonly content: string;
  /** Those whose views it holds. */
  readonly destinations: readonly Destination[];
}

export interface StartGuide {
  /** One sentence that says where the code goes. It ends in a colon. */
  readonly instruction: string;
  /** A whole file, with its imports. */
  readonly code: string;
}

export interface Detection {
  /** The target's keys in the new manifest. */
  readonly keys: Readonly<Record<string, string>>;
  /** What it generates for, in words. */
  readonly platform: string;
  /**
   * `only`: the project needs no other target. `found`: it may need others too. `guess`: nothing
   * in the project calls for this target, which is written only if no other is found.
   */
  readonly fit: 'only' | 'found' | 'guess';
  /** A command that installs what the generated code imports and the project lacks. */
  readonly installCommand: string | undefined;
}
