import {
  Combobox,
  ComboboxContent,
  ComboboxInput,
  ComboboxLabel,
  ComboboxList,
  ComboboxTrigger,
  SearchIcon,
} from 'lacquer-ui';

const branches = ['main', 'next', 'release/2.4', 'fix/focus-ring', 'feature/billing'];

export default function InputInPopup() {
  return (
    <div style={{ display: 'grid', gap: '0.375rem', width: '18rem' }}>
      <Combobox items={branches}>
        <ComboboxLabel>Base branch</ComboboxLabel>
        <ComboboxTrigger placeholder="Choose a branch" />
        <ComboboxContent aria-label="Branches">
          <ComboboxInput size="sm" icon={<SearchIcon />} aria-label="Find a branch" placeholder="Find a branch" />
          <ComboboxList aria-label="Branches" />
        </ComboboxContent>
      </Combobox>
    </div>
  );
}
