import { Theme } from 'lacquer-ui/theme';
import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

declare global {
  interface Window {
    /** Takes the page away, and puts focus on the button after it. */
    clear(): void;
    /** Shows a flow's page, with focus on the button before it. */
    show(page: string): void;
  }
}

export function mount(pages: Record<string, ComponentType>): void {
  const root = createRoot(document.getElementById('root')!);
  function render(page: string): void {
    const Page = pages[page];
    const stage = (
      <Theme locale="en-US">
        <button id="start">Start</button>
        {Page ? <Page /> : <div dangerouslySetInnerHTML={{ __html: page }} />}
        <button id="end">End</button>
      </Theme>
    );
    flushSync(() => root.render(stage));
  }
  window.clear = () => {
    render('');
    document.getElementById('end')!.focus();
  };
  window.show = (page) => {
    if (!pages[page] && !page.startsWith('<')) throw new Error(`"${page}" is not built. Leave out --skip-build.`);
    document.getElementById('start')!.focus();
    render(page);
  };
  render('');
}
