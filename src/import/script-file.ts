export const SCRIPT_FILE = /\.(js|jsx|cjs|mjs|ts|tsx|cts|mts)$/;

/** What an import leaves out of a file's name. A bundler chooses the file for its platform. */
export const FILE_ENDING = /(\.(native|ios|android|web|d))?\.(tsx?|jsx?)$/;
