export interface NavgenOptions {
  /** The manifest, from Vite's root. Default: the nearest `navgen.yaml` or `navgen.yml`, from the root up. */
  readonly manifest?: string | undefined;
  /** With `true`, the dev server also creates the views that are missing. */
  readonly scaffold?: boolean | undefined;
}
