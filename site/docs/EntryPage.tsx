import type { ReactElement } from 'react';
import type { FamilyPageData } from '../../scripts/docs/model.ts';
import { FamilyHeader } from './FamilyHeader.tsx';
import { Page, Pending } from './Page.tsx';
import { Reference, referenceContents } from './Reference.tsx';
import { usePageData } from './use-page-data.ts';

/** The page of an entry that has a reference and no stories. */
export function EntryPage({ name }: { name: string }): ReactElement {
  const { data, error } = usePageData<FamilyPageData>(`families/${name}`);
  if (!data || error) return <Pending error={error} />;
  return (
    <Page contents={referenceContents(data.exports)}>
      <FamilyHeader data={data} />
      <Reference exports={data.exports} />
    </Page>
  );
}
