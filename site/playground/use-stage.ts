import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';
import type { Export } from '../../scripts/docs/model.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { optionsOf, withOption } from './options.ts';
import { findState } from './probe.ts';
import { hold, isFleeting, namedStates, replay, rulesInUse, statesIn } from './states.ts';
import { useZoom } from './use-zoom.ts';
import { sceneEvent, type Scene, type Subject, type View } from './view.ts';

/** The frames' scenes, once both have loaded. */
function useScenes(container: RefObject<HTMLElement | null>): Scene[] | undefined {
  const [scenes, setScenes] = useState<Scene[]>([]);
  useEffect(() => {
    const listening = new AbortController();
    function add(event: Event): void {
      const scene = (event as CustomEvent<Scene>).detail;
      setScenes((known) => [...known.filter(({ page }) => page.defaultView && page !== scene.page), scene]);
    }
    container.current!.addEventListener(sceneEvent, add, listening);
    return () => listening.abort();
  }, [container]);
  return scenes.length === 2 ? scenes : undefined;
}

/** Keeps the frames on the chosen view and state, or on those that show the subject. */
export function useStage(stories: string[], parts: Export[], subject: Subject | undefined) {
  const frames = useRef<HTMLDivElement>(null);
  const scenes = useScenes(frames);
  const [view, setView] = useState<View>({ story: stories[0], props: {} });
  const [chosenState, setChosenState] = useState('');
  const [drawn, setDrawn] = useState<{ view: View; parts: string[]; states: string[] }>();
  const [finding, setFinding] = useState<{ variable: Variable; state: string | undefined }>();
  const zoom = useZoom(scenes?.[0].page, drawn?.view, subject);
  const [replays, setReplays] = useState(0);

  const { variable, value } = subject ?? {};
  const options = optionsOf(parts, drawn?.parts ?? []);
  const found = finding?.variable === variable ? finding : undefined;
  const isSeeking = Boolean(variable && !found);
  const motion = variable?.kind === 'time' || isFleeting(found?.state ?? '') ? found?.state : undefined;
  const state = motion === undefined ? (found?.state ?? chosenState) : '';

  const seek = useEffectEvent(async ({ page, show }: Scene, sought: Variable, signal: AbortSignal) => {
    const named = options.flatMap((option) =>
      option.values
        .filter((one) => `${sought.name}-`.includes(`-${one}-`))
        .map((one) => ({ ...view, props: withOption(view.props, option, one) })),
    );
    const others = [...new Set([view.story, ...stories])].map((story) => ({ story, props: {} }));
    let best: { view: View; state: string } | undefined;
    for (const candidate of [view, ...named, ...others]) {
      await show(candidate);
      if (signal.aborted) return;
      const shownIn = findState(page, sought, chosenState);
      if (shownIn === undefined) continue;
      // A state such as "today" looks wrong on every part at once, so an example that really has it is better.
      const isFake = shownIn.startsWith('[') && sought.kind !== 'time' && !isFleeting(shownIn);
      if (!isFake || !best) best = { view: candidate, state: shownIn };
      if (!isFake) break;
    }
    if (best) setView(best.view);
    setFinding({ variable: sought, state: best?.state });
  });

  useEffect(() => {
    if (!scenes) return undefined;
    const work = new AbortController();
    if (variable && isSeeking) void seek(scenes[0], variable, work.signal);
    else {
      void Promise.all(scenes.map(({ show }) => show(view))).then(([shown]) => {
        const states = statesIn(rulesInUse(scenes[0].page)).filter((one) => one in namedStates);
        if (!work.signal.aborted) setDrawn({ view, parts: shown, states });
      });
    }
    return () => work.abort();
  }, [scenes, view, variable, isSeeking]);

  useEffect(() => {
    if (!scenes || !drawn) return undefined;
    const work = new AbortController();
    for (const { page } of scenes) {
      hold(page, state);
      if (motion) void replay(page, motion, work.signal);
    }
    return () => work.abort();
  }, [scenes, drawn, state, motion, value, replays]);

  return {
    frames,
    view,
    options,
    states: drawn?.states ?? [],
    state,
    zoom,
    isBusy: !drawn || drawn.view !== view || isSeeking,
    isUnseen: Boolean(found) && found?.state === undefined,
    replay: motion ? () => setReplays(replays + 1) : undefined,
    choose(nextView: View, nextState: string): void {
      setView(nextView);
      setChosenState(nextState);
      setFinding(undefined);
    },
  };
}
