import type { Decorator } from '@storybook/react-vite';
import { cloneElement, isValidElement, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { sanitize, storyNameFromExport } from 'storybook/internal/csf';
import { stayPut } from '../stay-put.ts';
import { painted, sceneEvent, type Scene, type View } from './view.ts';

interface Story {
  render: () => ReactNode;
  play?: (context: { canvasElement: HTMLElement }) => unknown;
  parameters?: { bleed?: boolean };
}

type Tune = (type: unknown) => object;

const storyFiles = import.meta.glob<Record<string, Story>>('../../stories/*/*.stories.tsx');
const families = import.meta.glob<Record<string, unknown>>('../../src/components/*/index.ts');

function withProps(node: ReactNode, tune: Tune): ReactNode {
  if (Array.isArray(node)) return node.map((one) => withProps(one, tune));
  if (!isValidElement<{ children?: ReactNode; render?: ReactNode }>(node)) return node;
  const { children, render } = node.props;
  const props = { ...tune(node.type), ...(isValidElement(render) && { render: withProps(render, tune) }) };
  // As arguments, children that were written side by side still need no keys.
  const list = children === undefined ? [] : Array.isArray(children) ? children : [children];
  return cloneElement(node, props, ...list.map((one) => withProps(one, tune)));
}

/** Calls the example in place of rendering it, so that the parts that it returns can be given other props. */
function Tuned({ story, tune }: { story: Story; tune: Tune }): ReactNode {
  const example = story.render();
  const isCallable = isValidElement(example) && typeof example.type === 'function';
  return withProps(isCallable ? (example.type as (props: unknown) => ReactNode)(example.props) : example, tune);
}

/** Shows any story of a file, as the playground asks and without a reload. */
function Scenes({ fileName }: { fileName: string }): ReactElement {
  const [content, setContent] = useState<ReactElement>();
  const marker = useRef<HTMLTemplateElement>(null);

  useEffect(() => {
    const canvas = marker.current!.parentElement!;
    const loading = Promise.all([
      storyFiles[`../.${fileName}`](),
      families[`../../src/components/${fileName.split('/')[2]}/index.ts`]?.() ?? {},
    ]);

    async function draw({ story: id, props }: View, key: string): Promise<string[]> {
      const [file, parts] = await loading;
      const name = Object.keys(file).find((one) => id.endsWith(`--${sanitize(storyNameFromExport(one))}`))!;
      const story = file[name];
      const seen = new Set<string>();
      const tune: Tune = (type) => {
        const names = Object.keys(parts).filter((one) => parts[one] === type);
        for (const one of names) seen.add(one);
        const own = Object.entries(props).filter(([path]) => names.includes(path.split('.')[0]));
        return Object.fromEntries(own.map(([path, value]) => [path.split('.')[1], value]));
      };

      stayPut();
      canvas.dataset.scene = name === 'Playground' || story.play ? 'open' : '';
      canvas.toggleAttribute('data-bleed', Boolean({ ...file.default.parameters, ...story.parameters }.bleed));
      flushSync(() => setContent(<Tuned key={key} story={story} tune={tune} />));
      // The example still shows if other props keep its popup from opening.
      await Promise.resolve(story.play?.({ canvasElement: canvas })).catch(console.warn);
      await painted();
      return [...seen];
    }

    let last = { key: '', drawn: Promise.resolve<string[]>([]) };
    function show({ story, props }: View): Promise<string[]> {
      const key = JSON.stringify([story, props]);
      if (key !== last.key) last = { key, drawn: last.drawn.then(() => draw({ story, props }, key)) };
      return last.drawn;
    }
    frameElement!.dispatchEvent(
      new CustomEvent<Scene>(sceneEvent, { bubbles: true, detail: { page: document, show } }),
    );
  }, [fileName]);

  return (
    <>
      <template ref={marker} />
      {content}
    </>
  );
}

/** In a playground's frame, the playground chooses what shows. */
export const withScenes: Decorator = (Story, { parameters }) =>
  frameElement?.hasAttribute('data-scenes') ? <Scenes fileName={parameters.fileName} /> : <Story />;
