const logged: string[] = [];

export function watchConsole() {
  if ('watched' in console) return;
  Object.assign(console, { watched: true });
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...parts: unknown[]) => void logged.push(parts.map(String).join(' '));
  }
}

/** Takes the warnings and errors so far. Any that a test leaves untaken fail it. */
export const takeWarnings = () => logged.splice(0);
