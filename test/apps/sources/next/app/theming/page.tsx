import { Button } from 'lacquer-ui';
import { importTheme, themeToCss } from 'lacquer-ui/theming';

export const dynamic = 'force-dynamic';

const text = '{ /* Comments are allowed. */ "color": { "primary": { "$type": "color", "$value": "#0a6e5c" } } }';

export default function Page() {
  return (
    <>
      <style>{themeToCss(importTheme([{ name: 'brand.tokens.json', text }]).theme)}</style>
      <Button>Branded</Button>
    </>
  );
}
