import { Button, Field, FieldLabel, Switch } from 'lacquer-ui';
import { createTheme, type LacquerTheme } from 'lacquer-ui/theming';
import { useMemo, useState, type ReactElement } from 'react';
import { schemes } from '../../src/theming/theme.ts';
import { toHex } from '../playground/values.ts';
import { Choice } from './Choice.tsx';
import {
  colorOf,
  fillRoles,
  hasOwnPage,
  isGrey,
  neutralNames,
  neutralOf,
  withBrand,
  withFill,
  withNeutral,
  withPage,
} from './colors.ts';
import { ColorSetting } from './ColorSetting.tsx';
import { emptyTheme } from './edits.ts';
import { FontSetting } from './FontSetting.tsx';
import { ShuffleIcon } from './icons.ts';
import { Section } from './Section.tsx';
import { Locks, Setting, SliderSetting } from './Setting.tsx';
import {
  densityNames,
  densityOf,
  radiusOf,
  scalingOf,
  withDensity,
  withRadius,
  withScaling,
  type FontToken,
} from './settings.ts';
import { shuffle, shuffled, type Shuffled } from './shuffle.ts';
import { changeTheme, useThemeState } from './store.ts';
import { titleOf } from './text.ts';
import styles from './studio.module.css';

interface ChoiceSettingProps {
  label: string;
  names: string[];
  /** Nothing, if the theme matches none of them. */
  value: string | undefined;
  change: (theme: LacquerTheme, name: string) => LacquerTheme;
}

function ChoiceSetting({ label, names, value, change }: ChoiceSettingProps): ReactElement {
  const items = [...names, ...(value ? [] : ['custom'])].map((one) => [
    one,
    one === 'brand' ? 'Brand tint' : titleOf(one),
  ]);
  return (
    <Setting label={label}>
      <Field>
        <FieldLabel>{label}</FieldLabel>
        <Choice
          label={label}
          items={Object.fromEntries(items)}
          value={value ?? 'custom'}
          onChange={(next) => next !== 'custom' && changeTheme((theme) => change(theme, next))}
        />
      </Field>
    </Setting>
  );
}

/** The brand as it was given, which a white label may have darkened. It is forgotten if the fill has changed since. */
function useBrand(): string {
  const { theme, origin } = useThemeState();
  const { brand, label } = origin;
  const fill = colorOf(theme, '--color-primary', 'light');
  const darkened = useMemo(() => {
    try {
      return brand && label && createTheme({ brand, label }).light['--color-primary'];
    } catch {
      // Storage may hold anything.
      return undefined;
    }
  }, [brand, label]);
  return brand && fill === darkened ? brand.replace(/^(?=[\da-f]+$)/i, '#') : fill;
}

function MoreColors(): ReactElement {
  const { theme } = useThemeState();
  return (
    <Section title="More colours" hint="Empty a box to return to the default.">
      <div className={styles.pair}>
        {schemes.map((scheme) => (
          <ColorSetting
            key={scheme}
            label={`${titleOf(scheme)} page`}
            color={colorOf(theme, '--color-background', scheme)}
            isSet={hasOwnPage(theme, scheme)}
            onChange={(text) => changeTheme((now) => withPage(now, scheme, text || undefined), { control: scheme })}
          />
        ))}
        {fillRoles.map((role) => {
          const name = `--color-${role}`;
          const color = colorOf(theme, name, 'light');
          const isDefault = toHex(color) === toHex(colorOf(emptyTheme, name, 'light'));
          return (
            <ColorSetting
              key={role}
              label={titleOf(role)}
              color={color}
              isSet={!isDefault && !(color.startsWith('oklch') && isGrey(theme, name, 'light'))}
              onChange={(text) => changeTheme((now) => withFill(now, role, text || undefined), { control: role })}
            />
          );
        })}
      </div>
    </Section>
  );
}

/** Each setting changes only its own tokens, so it also adjusts a preset, an import or a link's theme. */
export function Brand({ onFontFiles }: { onFontFiles: (files: File[], token: FontToken) => void }): ReactElement {
  const { theme, origin } = useThemeState();
  const locks = useState<Shuffled[]>([]);
  const [locked] = locks;
  const brand = useBrand();

  const setBrand = (color: string, label: 'light' | undefined, control?: string): void =>
    changeTheme((now) => withBrand(now, color, label), { origin: { ...origin, brand: color, label }, control });

  const shuffleButton = (
    <Button
      size="sm"
      variant="outline"
      disabled={locked.length === shuffled.length}
      focusableWhenDisabled
      onClick={() => changeTheme((now) => shuffle(now, locked, origin.label))}
    >
      <ShuffleIcon />
      Shuffle
    </Button>
  );

  return (
    <Locks value={locks}>
      <Section title="Your brand" hint="A shuffle keeps what you lock." action={shuffleButton}>
        <ColorSetting
          label="Brand colour"
          color={brand}
          isSet
          onChange={(text) => setBrand(text, origin.label, 'brand')}
        />
        <Field>
          <Switch
            checked={origin.label === 'light'}
            onCheckedChange={(checked) => setBrand(toHex(brand), checked ? 'light' : undefined)}
          />
          <FieldLabel>Always a white label</FieldLabel>
        </Field>
        <div className={styles.fonts}>
          <FontSetting label="Font" token="--font-sans" standard="System" onFiles={onFontFiles} />
          <FontSetting label="Heading font" token="--font-heading" standard="Same as the text" onFiles={onFontFiles} />
        </div>
        <div className={styles.pair}>
          <ChoiceSetting label="Neutral" names={neutralNames} value={neutralOf(theme)} change={withNeutral} />
          <ChoiceSetting label="Density" names={densityNames} value={densityOf(theme)} change={withDensity} />
          <SliderSetting
            label="Radius"
            unit="px"
            range={{ min: 0, max: 24, step: 1 }}
            value={radiusOf(theme)}
            onChange={(pixels) => changeTheme((now) => withRadius(now, pixels), { control: 'radius' })}
          />
          <SliderSetting
            label="Scaling"
            unit="%"
            range={{ min: 75, max: 150, step: 5 }}
            value={scalingOf(theme)}
            onChange={(percent) => changeTheme((now) => withScaling(now, percent), { control: 'scaling' })}
          />
        </div>
      </Section>
      <MoreColors />
    </Locks>
  );
}
