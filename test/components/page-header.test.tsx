import { render, screen } from '@testing-library/react';
import { PageHeader, PageHeaderActions, PageHeaderDescription, PageHeaderTitle } from 'lacquer-ui';
import { expect, test } from 'vitest';
import Basic from '../../stories/page-header/examples/Basic.tsx';
import * as stories from '../../stories/page-header/PageHeader.stories.tsx';
import { box, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('page-header', stories);
describeConformance('page-header', {
  PageHeader: { slot: 'page-header-root', render: (props) => <PageHeader {...props} /> },
  PageHeaderTitle: { slot: 'page-header-title', render: (props) => <PageHeaderTitle {...props} /> },
  PageHeaderDescription: { slot: 'page-header-description', render: (props) => <PageHeaderDescription {...props} /> },
  PageHeaderActions: { slot: 'page-header-actions', render: (props) => <PageHeaderActions {...props} /> },
});

const boxOf = (part: string) => box(getSlot(`page-header-${part}`));

test('the actions stand level with the title, and below the description where the header is narrow', () => {
  const { container } = render(<Basic />);
  expect(screen.getByRole('heading', { level: 1 }).textContent).toBe('Members');
  expect(boxOf('actions').top).toBe(boxOf('title').top);
  expect(boxOf('actions').right).toBe(boxOf('root').right);
  expect(boxOf('title').top).toBeGreaterThan(box(getSlot('breadcrumbs-root')).bottom);

  container.style.width = '320px';
  expect(boxOf('actions').top).toBeGreaterThan(boxOf('description').bottom);
  expect(boxOf('actions').left).toBe(boxOf('root').left);
  expect(boxOf('title').width).toBe(320);
});

test('a long title wraps beside the actions, and no description leaves no gap', () => {
  render(
    <PageHeader>
      <PageHeaderTitle>{'A long title '.repeat(20)}</PageHeaderTitle>
      <PageHeaderActions>Edit</PageHeaderActions>
    </PageHeader>,
  );
  expect(boxOf('title').right).toBeLessThan(boxOf('actions').left);
  expect(boxOf('actions').top).toBe(boxOf('title').top);
  expect(boxOf('root').height).toBe(boxOf('title').height);
});
