import { render } from '@testing-library/react';
import { Breadcrumbs, BreadcrumbsItem, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/breadcrumbs/Breadcrumbs.stories.tsx';
import { allSlots, css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('breadcrumbs', stories);
describeConformance('breadcrumbs', {
  Breadcrumbs: { slot: 'breadcrumbs-root', slots: ['list'], render: (props) => <Breadcrumbs {...props} /> },
  BreadcrumbsItem: { slot: 'breadcrumbs-item', slots: ['step'], render: (props) => <BreadcrumbsItem {...props} /> },
});

test('it is a named trail that marks the current page and mirrors its separators', () => {
  render(
    <Theme dir="rtl" messages={{ breadcrumbs: 'Pfad' }}>
      <Breadcrumbs>
        <BreadcrumbsItem href="#">A</BreadcrumbsItem>
        <BreadcrumbsItem current>B</BreadcrumbsItem>
      </Breadcrumbs>
    </Theme>,
  );
  expect(page.getByRole('navigation', { name: 'Pfad' }).getByRole('link').elements()).toHaveLength(1);
  expect(allSlots('breadcrumbs-item').map((one) => one.ariaCurrent)).toEqual([null, 'page']);
  expect(css(getSlot('breadcrumbs-step'), 'rotate', '::after')).toBe('-45deg');
});
