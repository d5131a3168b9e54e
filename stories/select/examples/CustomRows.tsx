import {
  ErrorIcon,
  MinusIcon,
  Select,
  SelectContent,
  SelectItem,
  SelectLabel,
  SelectSeparator,
  SelectTrigger,
  SuccessIcon,
  WarningIcon,
} from 'lacquer-ui';

const statuses = { ok: 'Operational', slow: 'Degraded', down: 'Outage', none: 'Not monitored' };

export default function CustomRows() {
  return (
    <div style={{ display: 'grid', gap: '0.375rem', width: '14rem' }}>
      <Select items={statuses} defaultValue="ok">
        <SelectLabel>Status</SelectLabel>
        <SelectTrigger />
        <SelectContent alignItemWithTrigger>
          <SelectItem value="ok">
            <SuccessIcon /> {statuses.ok}
          </SelectItem>
          <SelectItem value="slow">
            <WarningIcon /> {statuses.slow}
          </SelectItem>
          <SelectItem value="down">
            <ErrorIcon /> {statuses.down}
          </SelectItem>
          <SelectSeparator />
          <SelectItem value="none">
            <MinusIcon /> {statuses.none}
          </SelectItem>
        </SelectContent>
      </Select>
    </div>
  );
}
