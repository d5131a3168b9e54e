'use client';
import { DirectionProvider, useDirection } from '@base-ui/react/direction-provider';
import { forwardRef, useMemo, type CSSProperties } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { merge, resolve } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { slot } from '../../core/slot.js';
import { ThemeContext, useTheme, type PortalContainer, type ThemeScope } from '../../core/theme-context.js';
import type { VariableName } from '../../generated/variable-name.js';
import { onlyVariables, safeTokens } from './variables.js';
import styles from './theme.module.css';

/** Values for global tokens and component variables. */
export type ThemeTokens = { [Name in VariableName]?: string | number };

export interface ThemeProps extends ElementProps<'div'> {
  /** The colour scheme; `system` follows the device. A theme that names one also paints its background. */
  colorScheme?: 'light' | 'dark' | 'system';
  /** The reading direction, for layout and for arrow keys. */
  dir?: 'ltr' | 'rtl';
  /** A BCP 47 language tag. It sets `lang`, and how dates and numbers are written. */
  locale?: string;
  /** How tall controls are and how far apart things stand. */
  density?: 'compact' | 'default' | 'comfortable';
  /** Values for global tokens and component variables. */
  tokens?: ThemeTokens;
  /** Translations of the built-in strings. */
  messages?: ThemeMessages;
  /** Where popups are rendered, unless they name their own `container`. */
  container?: PortalContainer;
}

/** Themes its content and every popup opened from it. An inner theme changes only what it names. */
export const Theme = forwardRef<HTMLDivElement, ThemeProps>(function Theme(
  { colorScheme, dir, locale, density, tokens, messages, container, ...props },
  ref,
) {
  const outer = useTheme();
  const outerDirection = useDirection();

  // A scheme or density redeclares tokens, which would hide those that outer themes have set.
  const carried = colorScheme || density ? outer.scopes.map((scope) => scope.style) : [];
  const variables = onlyVariables(...carried, safeTokens(tokens));
  const attributes = { dir, lang: locale ?? props.lang, 'data-theme': colorScheme, 'data-density': density };
  const root = useElement('div', slot('theme-root', styles.root, attributes, { style: variables }, props, { ref }));

  // Compared as text, so that an inline `tokens` object does not re-render every popup's owner.
  const scopeText = JSON.stringify({
    ...attributes,
    className: resolve(props.className, {}),
    style: onlyVariables(variables, resolve<CSSProperties, object>(props.style, {})),
  } satisfies ThemeScope);
  const settings = useMemo(
    () => ({
      scopes: [...outer.scopes, JSON.parse(scopeText) as ThemeScope],
      messages: merge(outer.messages, messages),
      locale: locale ?? outer.locale,
      container: container === undefined ? outer.container : container,
    }),
    [outer, scopeText, messages, locale, container],
  );

  return (
    <ThemeContext.Provider value={settings}>
      <DirectionProvider direction={dir ?? outerDirection}>{root}</DirectionProvider>
    </ThemeContext.Provider>
  );
});
