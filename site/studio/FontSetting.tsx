import {
  Button,
  ChevronDownIcon,
  Menu,
  MenuContent,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  MenuTrigger,
} from 'lacquer-ui';
import { useMemo, type ReactElement } from 'react';
import { openFontNames } from '../../src/theming/font-rules.ts';
import { useFontFiles } from './font-files.ts';
import { isInstalled, loadFonts } from './fonts.ts';
import { TextSetting } from './Setting.tsx';
import { fontOf, withFont, type FontToken } from './settings.ts';
import { changeTheme, useThemeState } from './store.ts';

interface FontSettingProps {
  label: string;
  token: FontToken;
  /** What shows while none is chosen. */
  standard: string;
  onFiles: (files: File[], token: FontToken) => void;
}

/** A typeface: typed, or chosen from the open fonts and the designer's files. */
export function FontSetting({ label, token, standard, onFiles }: FontSettingProps): ReactElement {
  const { theme } = useThemeState();
  const files = useFontFiles();
  const value = fontOf(theme, token);
  const offered = [...new Set([...files.map((one) => one.family), ...openFontNames])];
  const isOffered = offered.includes(value);
  // A list names its own stand-ins.
  const isMissing = useMemo(
    () => !isOffered && /^[^,(]+$/.test(value) && !/(serif|monospace|system-ui)$/.test(value) && !isInstalled(value),
    [isOffered, value],
  );

  function chooseFiles(): void {
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', multiple: true, accept: '.woff2,.woff,.ttf,.otf' });
    input.onchange = () => onFiles([...input.files!], token);
    input.click();
  }

  return (
    <TextSetting
      label={label}
      placeholder={standard}
      value={value}
      note={isMissing ? 'This device lacks the font. Drop its file here.' : undefined}
      onChange={(text) => changeTheme((current) => withFont(current, token, text), { control: token })}
      beside={(choose) => (
        <Menu onOpenChange={(open) => open && loadFonts(document, [...files, ...openFontNames])}>
          <MenuTrigger
            aria-label={`Choose the ${label.toLowerCase()}`}
            render={<Button size="icon-sm" variant="outline" />}
          >
            <ChevronDownIcon />
          </MenuTrigger>
          <MenuContent align="end">
            <MenuRadioGroup value={value} onValueChange={choose}>
              {['', ...offered].map((font) => (
                <MenuRadioItem
                  key={font}
                  value={font}
                  closeOnClick
                  style={font ? { fontFamily: `'${font} Variable', '${font}', sans-serif` } : undefined}
                >
                  {font || standard}
                </MenuRadioItem>
              ))}
            </MenuRadioGroup>
            <MenuSeparator />
            <MenuItem onClick={chooseFiles}>Add font files…</MenuItem>
          </MenuContent>
        </Menu>
      )}
    />
  );
}
