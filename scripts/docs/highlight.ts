import { createCssVariablesTheme, createHighlighter, type BundledLanguage } from 'shiki';

const languages = ['tsx', 'css', 'json', 'shellscript', 'html'] as const;
const aliases: Record<string, string> = { ts: 'tsx', js: 'tsx', jsx: 'tsx', mjs: 'tsx', jsonc: 'json' };
const theme = createCssVariablesTheme({ name: 'classes', variablePrefix: '--' });
const shiki = await createHighlighter({ themes: [theme], langs: [...languages] });

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const done = new Map<string, string>();

/** Code as spans with a class for each kind of token, which the page colours. `type` is a TypeScript type on its own. */
export function highlight(code: string, language: string): string {
  const key = `${language} ${code}`;
  if (done.has(key)) return done.get(key)!;
  const lang = language === 'type' ? 'tsx' : (aliases[language] ?? language);
  if (!shiki.getLoadedLanguages().includes(lang)) return escapeHtml(code);

  const lines = shiki.codeToTokensBase(code, {
    lang: lang as BundledLanguage,
    theme: 'classes' as never,
    grammarContextCode: language === 'type' ? 'type T =' : undefined,
    // The default gives up on a line after half a second, so a busy machine would change the result.
    tokenizeTimeLimit: 0,
  });
  const html = lines
    .map((tokens) =>
      tokens
        .map(({ content, color }) => {
          const kind = /--token-([a-z]+)/.exec(color ?? '')?.[1];
          return kind ? `<span class="${kind}">${escapeHtml(content)}</span>` : escapeHtml(content);
        })
        .join(''),
    )
    .join('\n');
  done.set(key, html);
  return html;
}

/** Inline code has no language to go by. What looks like JavaScript is coloured so; paths and commands stay plain. */
export function highlightInline(code: string): string {
  const isScript = /^(<[A-Za-z]|['"{[]|[\w.]+(\(|=["{]|: )|(true|false|null|undefined|\d+)$)/.test(code);
  if (/^[A-Z][a-z]\w*$/.test(code)) return highlight(code, 'type');
  return isScript ? highlight(code, 'tsx') : escapeHtml(code);
}
