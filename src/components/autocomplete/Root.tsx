'use client';
import { Autocomplete as Base } from '@base-ui/react/autocomplete';
import { useMemo, type ReactElement } from 'react';
import { useTheme } from '../../core/theme-context.js';
import {
  DataContext,
  FamilyContext,
  PlaceContext,
  plainAccessors,
  useCleanItems,
  type ListFamily,
} from '../combobox/family.js';

/** Base UI's root, with what the shared parts need to know. */
export function Root({ family, ...props }: Base.Root.Props<unknown> & { family: ListFamily }): ReactElement {
  const { itemToStringValue: getLabel = plainAccessors.getLabel } = props;
  const items = useCleanItems(props.items);
  const filteredItems = useCleanItems(props.filteredItems ?? undefined);
  const { locale } = useTheme();
  const hasItems = Boolean(items ?? filteredItems);
  const data = useMemo(() => ({ ...plainAccessors, getLabel, hasItems }), [getLabel, hasItems]);
  return (
    <FamilyContext.Provider value={family}>
      <DataContext.Provider value={data}>
        <PlaceContext.Provider value="page">
          <Base.Root {...props} items={items} filteredItems={filteredItems} locale={props.locale ?? locale} />
        </PlaceContext.Provider>
      </DataContext.Provider>
    </FamilyContext.Provider>
  );
}
