import { Combobox, ComboboxContent, ComboboxInput } from 'lacquer-ui';

const teams = [{ label: 'Teams', items: ['Design', 'Platform', 'Support'] }];

export default function Playground() {
  return (
    <Combobox items={teams} multiple defaultValue={['Design']} open>
      <ComboboxInput aria-label="Reviewers" style={{ width: '18rem' }} />
      <ComboboxContent />
    </Combobox>
  );
}
