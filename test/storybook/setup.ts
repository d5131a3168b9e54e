import type { TestProject } from 'vitest/node';
import { buildStorybook, serve } from '../../scripts/serve.ts';

/** Builds and serves Storybook once for the tests that drive it. They get its address from `inject('storybook')`. */
export default async function setup(project: TestProject) {
  const site = await serve(buildStorybook());
  project.provide('storybook', site.url);
  return site.close;
}
