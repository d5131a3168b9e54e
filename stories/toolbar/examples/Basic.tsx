import {
  Hint,
  PlusIcon,
  ShareIcon,
  Toggle,
  ToggleGroup,
  Toolbar,
  ToolbarButton,
  ToolbarGroup,
  ToolbarInput,
  ToolbarLink,
  ToolbarSeparator,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Toolbar aria-label="Issues">
      <ToggleGroup aria-label="View" size="sm" defaultValue={['list']}>
        <Toggle value="list">List</Toggle>
        <Toggle value="board">Board</Toggle>
      </ToggleGroup>
      <ToolbarSeparator />
      <ToolbarGroup aria-label="Actions">
        <ToolbarButton>
          <PlusIcon />
          New
        </ToolbarButton>
        <Hint content="Share" relationship="label">
          <ToolbarButton size="icon-sm">
            <ShareIcon />
          </ToolbarButton>
        </Hint>
      </ToolbarGroup>
      <ToolbarSeparator />
      <ToolbarLink href="#help">Help</ToolbarLink>
      <ToolbarInput aria-label="Filter" placeholder="Filter" />
    </Toolbar>
  );
}
