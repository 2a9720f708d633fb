import { cpSync } from 'node:fs';
import { fixturePath } from './fixtures.ts';
import { Project } from './project.ts';

/** The shop as it was written for the first release, with output from today's navgen. */
export async function releasedShop() {
  const project = new Project();
  cpSync(fixturePath('released/shop'), project.root, { recursive: true });
  const { all } = await project.navgen(['generate'], { reject: true });
  return { project: project.withPackages(), printed: String(all) };
}
