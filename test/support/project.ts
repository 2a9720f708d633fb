import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { execa, type Options } from 'execa';
import { afterAll } from 'vitest';
import { PACKAGES_ROOT, ROOT } from './fixtures.ts';

export const NAVGEN = join(ROOT, 'bin/navgen.js');

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

// Keeps the machine's git settings, and a surrounding hook or workflow, out of the tests.
const ISOLATED = {
  GIT_CONFIG_GLOBAL: join(ROOT, 'no-such-gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GIT_DIR: undefined,
  GIT_INDEX_FILE: undefined,
  GITHUB_WORKSPACE: undefined,
  FORCE_COLOR: undefined,
};

/** A temporary folder to run things in. It is deleted when its test file ends. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'navgen-')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    folders.push(this.root);
    this.write(files);
  }

  path = (name: string) => join(this.root, name);
  read = (name: string) => readFileSync(this.path(name), 'utf8');
  exists = (name: string) => existsSync(this.path(name));
  remove = (name: string) => rmSync(this.path(name), { recursive: true });

  write(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  /** Every file below a folder, from that folder. */
  list(folder = '.') {
    return readdirSync(this.path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.path(folder), join(entry.parentPath, entry.name)))
      .sort();
  }

  /** Lets the project import this repository's packages, such as React. */
  withPackages() {
    if (!this.exists('node_modules'))
      symlinkSync(join(PACKAGES_ROOT, 'node_modules'), this.path('node_modules'));
    return this;
  }

  /** Never rejects: look at `exitCode`. `cwd` is from the project's root. */
  run(command: string, args: string[], { cwd = '.', env, ...options }: Options = {}) {
    const settings = { reject: false, all: true, env: { ...ISOLATED, ...env }, ...options };
    return execa(command, args, { ...settings, cwd: this.path(String(cwd)) });
  }

  navgen(args: string[], options?: Options) {
    return this.run(process.execPath, [NAVGEN, ...args], options);
  }

  /** Rejects if git fails. */
  git(...args: string[]) {
    return this.run('git', args, { reject: true });
  }

  async commitAll(message = 'Commit') {
    if (!this.exists('.git')) await this.git('init', '--initial-branch=main');
    await this.git('add', '--all');
    await this.git('commit', '--message', message);
  }
}

/** A project with the manifest's generated files, and a scaffold for each missing view. */
export async function scaffolded(manifest: string, project = new Project(), name = 'navgen.yaml') {
  project.write({ [name]: manifest });
  for (const command of ['generate', 'scaffold']) {
    await project.navgen([command, '--manifest', name], { reject: true });
  }
  return project;
}
