import type { ComponentType } from 'react';

const modules = import.meta.glob<{ default?: ComponentType }>('./stories/*/examples/*.tsx', { eager: true });

export const examples = Object.fromEntries(
  Object.entries(modules).flatMap(([file, module]) => (module.default ? [[file, module.default]] : [])),
);
