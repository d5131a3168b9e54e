import {
  Combobox,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  Field,
  FieldLabel,
  useComboboxFilteredItems,
} from 'lacquer-ui';
import { useImperativeHandle, useRef, useState, type Ref } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';

const invoices = Array.from({ length: 10_000 }, (_, index) => `INV-${String(index + 1).padStart(5, '0')}`);

interface Scroller {
  scrollToIndex(index: number): void;
}

function Rows({ list, scrollerRef }: { list: HTMLElement | null; scrollerRef: Ref<Scroller> }) {
  const items = useComboboxFilteredItems<string>();
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => list,
    estimateSize: () => 32,
    overscan: 8,
    scrollMargin: 4,
    scrollPaddingStart: 4,
    scrollPaddingEnd: 4,
    useFlushSync: false,
  });
  useImperativeHandle(scrollerRef, () => virtualizer);
  if (items.length === 0) return null;

  return (
    <div role="presentation" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ index, start }) => (
        <ComboboxItem
          key={index}
          ref={virtualizer.measureElement}
          data-index={index}
          index={index}
          value={items[index]}
          aria-setsize={items.length}
          aria-posinset={index + 1}
          style={{ position: 'absolute', insetInline: 0, top: start - 4 }}
        >
          {items[index]}
        </ComboboxItem>
      ))}
    </div>
  );
}

export default function Virtualized() {
  const [list, setList] = useState<HTMLElement | null>(null);
  const scroller = useRef<Scroller>(null);

  return (
    <Field name="invoice" style={{ width: '18rem' }}>
      <FieldLabel>Invoice</FieldLabel>
      <Combobox
        items={invoices}
        virtualized
        onItemHighlighted={(_item, { index, reason }) => {
          if (index >= 0 && reason !== 'pointer') scroller.current?.scrollToIndex(index);
        }}
        onInputValueChange={(_text, { reason }) => reason === 'input-change' && list?.scrollTo({ top: 0 })}
      >
        <ComboboxInput placeholder="Search 10,000 invoices" />
        <ComboboxContent slotProps={{ list: { ref: setList } }}>
          <Rows list={list} scrollerRef={scroller} />
        </ComboboxContent>
      </Combobox>
    </Field>
  );
}
