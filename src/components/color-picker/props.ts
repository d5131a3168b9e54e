import type { Popover } from '@base-ui/react/popover';
import type { ElementProps, ElementSlot } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';
import type { SlotOf, SlotStyling } from '../../core/slot.js';
import type { ControlLookProps } from '../../shared/control/input-look.js';
import type { PopoverContent } from '../popover/index.js';

/** What `className`, `style` and `render` functions get. Each is a data attribute too. */
export interface ColorPickerState {
  /** Whether it is disabled. */
  disabled: boolean;
  /** Whether it is read-only. */
  readOnly: boolean;
  /** Whether it shows an error. */
  invalid: boolean;
  /** Whether it has a value. */
  filled: boolean;
}

interface ColorPickerSlots {
  /** The swatch that opens the popup. */
  trigger: SlotOf<typeof Popover.Trigger>;
  /** The text field. */
  input: ElementSlot<'input'>;
  /** The popover. It takes `side`, `align`, `container` and the other props of `PopoverContent`. */
  popup: SlotOf<typeof PopoverContent>;
  /** The square of saturation and brightness. */
  area: ElementSlot<'div'>;
  /** The slider of hues. */
  hue: ElementSlot<'div'>;
  /** The slider of opacity. */
  alpha: ElementSlot<'div'>;
  /** The handle of the square, and of each slider. */
  thumb: ElementSlot<'div'>;
  /** The button that takes a colour from the screen. */
  eyeDropper: ElementSlot<'button'>;
  /** Holds the buttons of `swatches`. */
  swatches: ElementSlot<'div'>;
  /** Each of those buttons. */
  swatch: ElementSlot<'button'>;
}

export type ColorStyling = SlotStyling<ColorPickerSlots>;

export type ColorMessages = Pick<ThemeMessages, Extract<keyof ThemeMessages, `color${string}` | 'chooseColor'>>;

export interface ColorPickerProps
  extends
    Omit<ElementProps<'div', ColorPickerState>, 'defaultValue' | 'onChange' | 'children'>,
    ControlLookProps,
    ColorStyling {
  /** Any CSS colour, when you control it. `null` and `''` are empty. */
  value?: string | null;
  /** The colour at first, and after a form's reset. */
  defaultValue?: string | null;
  /** Called with `#rrggbb`, with `#rrggbbaa` if it is see-through, or with `null` while the text is empty or no colour. */
  onValueChange?: (value: string | null) => void;
  /** Ready-made colours. One without a `label` is named after its look, such as "dark blue". */
  swatches?: readonly (string | { value: string; label: string })[] | null;
  /**
   * Whether a colour may be see-through. Without it there is no slider of opacity, and values have six digits.
   * @default true
   */
  withAlpha?: boolean;
  /**
   * Whether to offer the eyedropper, in browsers that have one.
   * @default true
   */
  withEyeDropper?: boolean;
  /**
   * Whether the text field stands beside the swatch. Without it, the field is in the popup.
   * @default true
   */
  withInput?: boolean;
  /** Shown in the text field while it is empty. */
  placeholder?: string;
  /** The name under which the value is submitted. A `Field`'s name wins. */
  name?: string;
  /** The `id` of the form that the control belongs to, if it stands outside it. */
  form?: string;
  /**
   * Whether an empty control is invalid.
   * @default false
   */
  required?: boolean;
  /**
   * Whether the control ignores the user and is left out of its form.
   * @default false
   */
  disabled?: boolean;
  /**
   * Whether the value can be read but not changed.
   * @default false
   */
  readOnly?: boolean;
  /** Whether the popup is open, when you control it. */
  open?: boolean;
  /**
   * Whether the popup is open at first.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the popup opens or closes. */
  onOpenChange?: (open: boolean) => void;
  /** Built-in strings for this control alone. They win over `Theme`'s. */
  messages?: ColorMessages;
}
