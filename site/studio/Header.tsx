import {
  Button,
  Heading,
  Menu,
  MenuContent,
  MenuItem,
  MenuTrigger,
  toast,
  Tooltip,
  TooltipContent,
  TooltipTrigger,
} from 'lacquer-ui';
import { themeToTokens } from 'lacquer-ui/theming';
import type { ReactElement } from 'react';
import { fontPackages } from '../../src/theming/font-rules.ts';
import { RedoIcon, UndoIcon } from '../../stories/screens/shared/icons.tsx';
import { isDefault } from './edits.ts';
import { fontFilesIn } from './fonts.ts';
import type { Notice } from './Notices.tsx';
import { download, linkTo, stylesheetOf } from './share.ts';
import { redo, resetTheme, undo, useThemeState } from './store.ts';
import { messageOf } from './text.ts';
import styles from './studio.module.css';

export function Header({ onNotice }: { onNotice: (notice: Notice) => void }): ReactElement {
  const { theme, past, future } = useThemeState();

  const fileNames = (): string =>
    fontFilesIn(theme)
      .map(({ name }) => name)
      .join(', ');

  async function copyLink(): Promise<void> {
    let link: string | undefined;
    try {
      link = linkTo(theme);
      await navigator.clipboard.writeText(link);
      const rest = fileNames() && ` It holds no font file, so send ${fileNames()} too.`;
      toast('Link copied', {
        id: 'studio',
        description: `It opens in the studio, and lacquer import reads it.${rest}`,
      });
    } catch (error) {
      const text = link ? 'The browser refused the clipboard. Copy the link from here.' : messageOf(error);
      onNotice({ title: 'The link was not copied', text, link });
    }
  }

  function downloadCss(): void {
    download('theme.css', stylesheetOf(theme), 'text/css');
    const packages = fontPackages(theme).join(' ');
    const steps = [
      'In an app, import "./theme.css".',
      packages && `Run npm install ${packages}.`,
      fileNames() && `Keep ${fileNames()} beside it.`,
    ];
    toast('Downloaded theme.css', { id: 'studio', description: steps.filter(Boolean).join(' ') });
  }

  function downloadTokens(): void {
    download('theme.tokens.json', `${JSON.stringify(themeToTokens(theme), null, 2)}\n`, 'application/json');
  }

  const steps = [
    { label: 'Undo', Icon: UndoIcon, onClick: undo, disabled: past.length === 0 },
    { label: 'Redo', Icon: RedoIcon, onClick: redo, disabled: future.length === 0 },
  ];

  return (
    <header className={styles.header}>
      <Heading level={1} size="md">
        Theme studio
      </Heading>
      <div className={styles.actions}>
        {steps.map(({ label, Icon, ...props }) => (
          <Tooltip key={label}>
            <TooltipTrigger
              aria-label={label}
              render={<Button size="icon-sm" variant="ghost" focusableWhenDisabled {...props} />}
            >
              <Icon />
            </TooltipTrigger>
            <TooltipContent>{label}</TooltipContent>
          </Tooltip>
        ))}
        <Button size="sm" variant="ghost" disabled={isDefault(theme)} focusableWhenDisabled onClick={resetTheme}>
          Reset to default
        </Button>
        <Button size="sm" variant="outline" onClick={copyLink}>
          Copy link
        </Button>
        <Menu>
          <MenuTrigger render={<Button size="sm" />}>Download</MenuTrigger>
          <MenuContent align="end">
            <MenuItem onClick={downloadCss}>CSS, for an app</MenuItem>
            <MenuItem onClick={downloadTokens}>DTCG tokens, for design tools</MenuItem>
          </MenuContent>
        </Menu>
      </div>
    </header>
  );
}
