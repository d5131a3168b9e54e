import { Autocomplete, AutocompleteContent, AutocompleteInput, SearchIcon } from 'lacquer-ui';

const searches = [
  { label: 'Recent', items: ['refund policy', 'rate limits'] },
  { label: 'Popular', items: ['reset a password', 'webhooks', 'single sign-on'] },
];

export default function Groups() {
  return (
    <Autocomplete items={searches} mode="both" openOnInputClick>
      <AutocompleteInput
        icon={<SearchIcon />}
        aria-label="Search help"
        placeholder="Search help"
        withClear
        style={{ width: '18rem' }}
      />
      <AutocompleteContent
        empty="Press Enter to search every article"
        slotProps={{ list: { 'aria-label': 'Searches' } }}
      />
    </Autocomplete>
  );
}
