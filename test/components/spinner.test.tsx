import { render } from '@testing-library/react';
import { Spinner, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/spinner/Spinner.stories.tsx';
import { allSlots, css, describeConformance, describeStories, emulate, getSlot } from '../support/index.ts';

describeStories('spinner', stories);
describeConformance('spinner', { Spinner: { slot: 'spinner-root', render: (props) => <Spinner {...props} /> } });

test('its name can be set for the app and for one spinner', () => {
  render(
    <>
      <Spinner />
      <Theme messages={{ loading: 'Lädt' }}>
        <Spinner />
        <Spinner aria-label="Speichert" />
      </Theme>
    </>,
  );
  expect(allSlots('spinner-root').map((one) => one.ariaLabel)).toEqual(['Loading', 'Lädt', 'Speichert']);
});

test('with reduced motion it pulses instead of turning', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  render(<Spinner />);
  const [animation] = getSlot('spinner-root').getAnimations();
  expect(animation.effect.getKeyframes().at(-1)).toHaveProperty('opacity');
  expect(animation.effect.getKeyframes().at(-1)).not.toHaveProperty('rotate');
});

test('in forced colours the arc differs from the track', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(<Spinner />);
  expect(css(getSlot('spinner-root'), 'border-top-color')).not.toBe(
    css(getSlot('spinner-root'), 'border-bottom-color'),
  );
});
