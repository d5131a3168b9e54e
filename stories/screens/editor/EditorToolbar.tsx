import {
  Hint,
  Shortcut,
  Toggle,
  Toolbar,
  ToolbarButton,
  ToolbarGroup,
  ToolbarSeparator,
  TooltipProvider,
} from 'lacquer-ui';
import shared from '../shared/screen.module.css';
import styles from './editor.module.css';
import type { Command, Commands } from './use-commands.tsx';

function Tools({ name, commands }: { name: string; commands: Command[] }) {
  return (
    <ToolbarGroup aria-label={name}>
      {commands.map(({ label, icon, shortcut, on, disabled, onSelect }) => (
        <Hint
          key={label}
          relationship="label"
          side="bottom"
          content={
            <>
              {label} {shortcut && <Shortcut keys={shortcut} />}
            </>
          }
        >
          <ToolbarButton
            size="icon-sm"
            aria-label={label}
            disabled={disabled}
            onClick={onSelect}
            render={on === undefined ? undefined : <Toggle size="icon-sm" pressed={on} />}
          >
            {icon}
          </ToolbarButton>
        </Hint>
      ))}
    </ToolbarGroup>
  );
}

export function EditorToolbar({ commands, compact }: { commands: Commands; compact: boolean }) {
  const [preview] = commands.view;
  return (
    <TooltipProvider>
      <Toolbar aria-label="Formatting" className={styles.bar}>
        <Tools name="History" commands={commands.history} />
        {!compact && <ToolbarSeparator />}
        <Tools name="Text" commands={commands.marks} />
        {!compact && <ToolbarSeparator />}
        <Tools name="Paragraph" commands={commands.blocks} />
        {!compact && (
          <ToolbarButton
            className={shared.end}
            render={<Toggle size="sm" pressed={preview.on} onPressedChange={preview.onSelect} />}
          >
            {preview.icon} {preview.label}
          </ToolbarButton>
        )}
      </Toolbar>
    </TooltipProvider>
  );
}
