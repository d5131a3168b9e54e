const kit = ['src/components/', 'src/shared/', 'src/core/', 'src/generated/'];
const theming = ['src/theming/', 'src/generated/'];
const site = ['site/', 'stories/', 'scripts/docs/model.ts', ...kit, ...theming];

/** What each floor may import. The first that holds a file is its floor. */
const floors: Record<string, string[]> = {
  '.storybook/': ['.storybook/', 'scripts/', ...site],
  'site/': site,
  'stories/': ['stories/', ...kit, ...theming],
  'src/components/': kit,
  'src/shared/': kit.slice(1),
  'src/core/': kit.slice(2),
  'src/locales/': ['src/locales/', 'src/core/'],
  'src/cli/': ['src/cli/', ...theming],
  'src/theming/': theming,
  'src/': ['src/components/'],
};

const floorOf = (file: string): string | undefined => Object.keys(floors).find((floor) => file.startsWith(floor));
const familyOf = (file: string): string | undefined => /^src\/components\/([^/]+)\//.exec(file)?.[1];

/** Why `file` may not import from the floor of `target`, if it may not. */
export function checkFloor(file: string, target: string): string | undefined {
  const floor = floorOf(file);
  if (!floor || floors[floor].some((allowed) => target.startsWith(allowed))) return undefined;
  return `${floor} may not import ${target}. Move what both need to a floor below; see CONTRIBUTING.md.`;
}

/** Why `file` may not reach into the family of `target`, if it may not. */
export function checkDoor(file: string, target: string): string | undefined {
  const family = familyOf(target);
  if (!floorOf(file) || !family || family === familyOf(file)) return undefined;
  const doors = familyOf(file) ? ['index.ts', 'family.ts'] : ['index.ts'];
  if (doors.some((door) => target === `src/components/${family}/${door}`)) return undefined;
  return `${target} is private to ${family}. Import its ${doors.join(' or ')}, or move this to a room in src/shared/.`;
}
