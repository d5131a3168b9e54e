const managers = ['npm', 'pnpm', 'yarn', 'bun'] as const;
type Manager = (typeof managers)[number];

function translate(command: string, manager: Manager): string {
  if (manager === 'npm') return command;
  return command
    .replace(/\bnpm (?:install|i)\b(?= +(?:-\S+ +)*[@\w])/g, `${manager} add`)
    .replace(/\bnpm (?:install|i|ci)\b/g, `${manager} install`)
    .replace(/\bnpm (start|test)\b/g, `${manager} run $1`)
    .replace(/\bnpm (run|create)\b/g, `${manager} $1`)
    .replace(/--save-dev\b/g, '-D')
    .replace(/\bnpx (?=(\S+))/g, (_match, tool: string) => {
      if (manager === 'bun') return 'bunx ';
      // A name with a version is fetched; any other is the command of an installed package.
      if (/.@|^create-/.test(tool)) return `${manager} dlx `;
      return manager === 'pnpm' ? 'pnpm exec ' : 'yarn ';
    });
}

/** A block that installs packages, as each package manager says it. Any other block gives nothing. */
export function installCommands(code: string): { name: Manager; code: string }[] | undefined {
  return /^npm (install|i)\b/m.test(code) ? managers.map((name) => ({ name, code: translate(code, name) })) : undefined;
}
