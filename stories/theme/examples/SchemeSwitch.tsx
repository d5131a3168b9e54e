import { Toggle, ToggleGroup } from 'lacquer-ui';
import { useTheme } from 'next-themes';
import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

export default function SchemeSwitch() {
  const { theme, setTheme } = useTheme();
  // A server cannot know the stored choice, so nothing is pressed until the page has hydrated.
  const chosen = useSyncExternalStore(
    subscribe,
    () => theme,
    () => undefined,
  );
  return (
    <ToggleGroup
      aria-label="Colour scheme"
      variant="outline"
      value={chosen ? [chosen] : []}
      onValueChange={([next]) => next && setTheme(next)}
    >
      <Toggle value="light">Light</Toggle>
      <Toggle value="dark">Dark</Toggle>
      <Toggle value="system">System</Toggle>
    </ToggleGroup>
  );
}
