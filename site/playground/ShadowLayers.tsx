import { Button } from 'lacquer-ui';
import { useState, type ReactElement } from 'react';
import { ColorInput } from './ColorInput.tsx';
import { parseShadow, printShadow, type Layer } from './shadow.ts';
import { opacityOf, toHex, toPixels } from './values.ts';
import styles from './playground.module.css';

interface RangeProps {
  of: string;
  name: string;
  unit: string;
  value: number;
  limits: number[];
  onChange: (value: number) => void;
}

function Range({ of, name, unit, value, limits, onChange }: RangeProps): ReactElement {
  return (
    <label className={styles.range}>
      {name}
      <input
        type="range"
        aria-label={`${of} ${name}`}
        min={Math.min(limits[0], value)}
        max={Math.max(limits[1], value)}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <span>{value + unit}</span>
    </label>
  );
}

const lengths = Object.entries({ X: [-48, 48], Y: [-48, 48], Blur: [0, 96], Spread: [-32, 32] });
const fresh: Layer = { inset: false, lengths: ['0', '4px', '12px', '0'], color: 'rgb(0 0 0 / 15%)' };

function withOpacity(hex: string, percent: number): string {
  const channels = hex.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  return `rgb(${channels.join(' ')} / ${percent}%)`;
}

interface Editing<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

function LayerControls({ label, value, onChange, onRemove }: Editing<Layer> & { onRemove: () => void }): ReactElement {
  const opacity = Math.round(opacityOf(value.color) * 100);
  const paint = (hex: string, percent: number): void => onChange({ ...value, color: withOpacity(hex, percent) });
  return (
    <div className={styles.layer} role="group" aria-label={label}>
      <div className={styles.inputs}>
        <ColorInput label={`${label} picker`} value={value.color} onChange={(hex) => paint(hex, opacity)} />
        <label className={styles.inset}>
          <input
            type="checkbox"
            checked={value.inset}
            onChange={({ target }) => onChange({ ...value, inset: target.checked })}
          />
          Inset
        </label>
        <Button size="xs" variant="ghost" onClick={onRemove}>
          Remove
        </Button>
      </div>
      {lengths.map(([name, limits], index) => (
        <Range
          key={name}
          of={label}
          name={name}
          unit="px"
          limits={limits}
          value={toPixels(value.lengths[index]) ?? 0}
          onChange={(next) => onChange({ ...value, lengths: value.lengths.with(index, `${next}px`) })}
        />
      ))}
      <Range
        of={label}
        name="Opacity"
        unit="%"
        limits={[0, 100]}
        value={opacity}
        onChange={(next) => paint(toHex(value.color), next)}
      />
    </div>
  );
}

/** A shadow, with its tokens resolved, as layers of sliders. */
export function ShadowLayers({ label, value, onChange }: Editing<string>): ReactElement {
  const [open, setOpen] = useState(false);
  const layers = parseShadow(value);
  const set = (next: Layer[]): void => onChange(printShadow(next));
  return (
    <details className={styles.layers} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary aria-label={`${label} layers`}>Layers ({layers.length})</summary>
      {open &&
        layers.map((layer, index) => (
          <LayerControls
            key={index}
            label={`${label} layer ${index + 1}`}
            value={layer}
            onChange={(next) => set(layers.with(index, next))}
            onRemove={() => set(layers.toSpliced(index, 1))}
          />
        ))}
      <Button size="xs" variant="outline" onClick={() => set([...layers, fresh])}>
        Add layer
      </Button>
    </details>
  );
}
