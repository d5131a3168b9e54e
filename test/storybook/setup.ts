import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildStorybook, serve } from '../../scripts/serve.ts';

/**
 * Builds Storybook once, unless `LACQUER_STORYBOOK` names a built one, and serves it from a sub-path.
 * The tests get its address from `inject('storybook')`.
 */
export default async function setup(project: TestProject) {
  const site = await serve(path.resolve(process.env.LACQUER_STORYBOOK ?? buildStorybook()), '/teams/design/');
  project.provide('storybook', site.url);
  return site.close;
}
