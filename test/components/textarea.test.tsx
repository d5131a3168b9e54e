import { render } from '@testing-library/react';
import { Textarea } from 'lacquer-ui';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/textarea/Textarea.stories.tsx';
import { addStyles, box, describeConformance, describeStories, getSlot, onCleanup } from '../support/index.ts';

describeStories('textarea', stories);
describeConformance('textarea', {
  Textarea: { slot: 'textarea-root', render: (props) => <Textarea {...props} /> },
});

const height = () => box(getSlot('textarea-root')).height;

describe.each(['with', 'without'])('%s field-sizing', (support) => {
  function show(ui) {
    if (support === 'without') {
      const supports = vi.spyOn(CSS, 'supports').mockReturnValue(false);
      onCleanup(() => supports.mockRestore());
      addStyles('[data-slot="textarea-root"] { field-sizing: fixed }');
    }
    return render(ui);
  }

  test('it grows from rows to maxRows, and shrinks on a reset', async () => {
    show(
      <form>
        <Textarea aria-label="Notes" rows={2} maxRows={5} />
      </form>,
    );
    expect(height()).toBe(56);
    await userEvent.fill(getSlot('textarea-root'), '1\n2\n3\n4');
    expect(height()).toBe(96);
    await userEvent.keyboard('{Enter}5{Enter}6{Enter}7');
    expect(height()).toBe(116);
    document.forms[0].reset();
    await expect.poll(height).toBe(56);
  });

  test('it follows a controlled value and its own width', async () => {
    const { rerender, container } = show(<Textarea aria-label="Notes" rows={1} value="" />);
    expect(height()).toBe(36);
    rerender(<Textarea aria-label="Notes" rows={1} value={'A first line of several words\nA second'} />);
    await expect.poll(height).toBe(56);
    container.style.width = '120px';
    await expect.poll(height).toBeGreaterThan(56);
  });
});

test('without autoResize it keeps its rows', async () => {
  render(<Textarea aria-label="Notes" rows={2} autoResize={false} defaultValue={'1\n2\n3\n4'} />);
  expect(height()).toBe(56);
});
