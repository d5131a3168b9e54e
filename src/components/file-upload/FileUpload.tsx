'use client';
import { forwardRef, useId, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { Element, type ElementProps, type ElementSlot } from '../../core/element.js';
import { icon } from '../../core/icon.js';
import { cx } from '../../core/merge.js';
import { innerSlots, marker, slot, type SlotStyling } from '../../core/slot.js';
import { soleText, wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { FieldLink, type FieldParts } from './FieldLink.js';
import { FileRow, type FileRowSlots, type FileUploadStatus } from './FileRow.js';
import { useDrop } from './use-drop.js';
import { useFiles, type FileRules } from './use-files.js';
import { useNativeFiles } from './use-native-files.js';
import field from '../../shared/control/field.module.css';
import styles from './file-upload.module.css';

interface FileUploadState {
  disabled: boolean;
  invalid: boolean;
  /** Whether files are being dragged over it. */
  dragging: boolean;
}

interface FileUploadSlots extends FileRowSlots {
  /** The drop zone or the button. */
  trigger: ElementSlot<'div', FileUploadState>;
  /** The `<input>`, which lies unseen over the trigger. */
  input: ElementSlot<'input'>;
  /** Says why each file of the last choice was refused. */
  refusals: ElementSlot<'div'>;
  /** The list of files. */
  list: ElementSlot<'ul'>;
}

export interface FileUploadProps
  extends
    Omit<ElementProps<'input'>, keyof FileRules | 'type' | 'size' | 'className' | 'style'>,
    Pick<ElementProps<'div', FileUploadState>, 'className' | 'style'>,
    ControlLookProps,
    FileRules,
    SlotStyling<FileUploadSlots> {
  /**
   * The look. Either takes drops.
   * @default 'dropzone'
   */
  variant?: 'dropzone' | 'button';
  /** The text. It defaults to the theme's `dropFile`, `dropFiles`, `chooseFile` or `chooseFiles` message. */
  children?: ReactNode;
  /** An icon to replace the arrow. */
  icon?: ReactNode;
  /** How the sending of a file stands, for its row to show. */
  getStatus?: (file: File) => FileUploadStatus | null | undefined;
  /** Gives a file that has an `error` a button, which calls this. */
  onRetry?: (file: File) => void;
  /**
   * Whether it lists the files. Without, draw them yourself from `value`.
   * @default true
   */
  withList?: boolean;
}

const UploadIcon = icon('upload', 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3');

const keys = new WeakMap<File, number>();
let lastKey = 0;

function keyOf(file: File): number {
  if (!keys.has(file)) keys.set(file, (lastKey += 1));
  return keys.get(file)!;
}

/**
 * A drop zone or a button over a real file input, with a list of its files. The app sends them. `className`, `style`
 * and `hidden` go to the root; `ref` and other props to the input.
 */
export const FileUpload = forwardRef<HTMLInputElement, FileUploadProps>(function FileUpload(allProps, ref) {
  const { value, defaultValue, onValueChange, onRefuse, accept, multiple, maxSize, maxFiles, ...others } = allProps;
  const { variant, size, icon: mark = <UploadIcon />, children, withList = true, getStatus, onRetry, ...rest } = others;
  const { className, style, hidden, classNames, slotProps, id, name, disabled, readOnly, required, ...props } = rest;
  const list = useFiles({ value, defaultValue, onValueChange, onRefuse, accept, multiple, maxSize, maxFiles });
  const native = useNativeFiles(list);
  const [dragging, dropping] = useDrop(list, readOnly);
  const { files, refusals } = list;

  const { messages } = useTheme();
  const { dropFile = 'Drop a file here, or choose one', dropFiles = 'Drop files here, or choose them' } = messages;
  const { chooseFile = 'Choose file', chooseFiles = 'Choose files' } = messages;
  const isButton = variant === 'button';
  const [one, several] = isButton ? [chooseFile, chooseFiles] : [dropFile, dropFiles];
  const [textId, refusalsId] = [useId(), useId()];
  const styling = { classNames, slotProps };
  const inner = innerSlots('file-upload', styling);

  function remove(file: File, { currentTarget }: MouseEvent): void {
    const row = currentTarget.closest('[data-slot="file-upload-item"]');
    const neighbour = (row?.nextElementSibling ?? row?.previousElementSibling)?.lastElementChild?.lastElementChild;
    ((neighbour as HTMLElement | null) ?? list.input.current)?.focus();
    list.remove(file);
  }

  function draw({ root, input, state: { valid, disabled: isDisabled } }: FieldParts): ReactElement {
    const state: FileUploadState = { disabled: isDisabled, invalid: valid === false, dragging };
    const own = {
      ref: list.ref,
      type: 'file',
      accept,
      multiple,
      required: required && files.length === 0,
      // In place of the browser's "No file chosen".
      title: '',
      'aria-labelledby': props['aria-label'] ? null : cx(input['aria-labelledby'], textId),
      'aria-describedby': refusals.length > 0 ? refusalsId : undefined,
      // A file input knows no `readonly`, and a disabled one is not submitted.
      'aria-disabled': readOnly || undefined,
      onClick: (event: MouseEvent) => readOnly && event.preventDefault(),
    };
    const trigger = {
      'data-readonly': readOnly ? '' : undefined,
      children: (
        <>
          {wrapText(mark)}
          <span className={marker} id={textId}>
            {soleText(children ?? (multiple ? several : one))}
          </span>
          <Element tag="input" props={inner('input', styles.input, input, own, native, props, { ref })} />
        </>
      ),
    };
    const look = isButton ? buttonLook('outline', size ?? undefined) : controlLook(size);
    const reasons = refusals.map(({ message }, index) => <div key={index}>{message}</div>);
    const rows = files.map((file) => (
      <FileRow
        key={keyOf(file)}
        {...{ file, styling }}
        status={getStatus?.(file) ?? {}}
        disabled={isDisabled}
        onRetry={onRetry && (() => onRetry(file))}
        onRemove={readOnly ? undefined : (event) => remove(file, event)}
      />
    ));
    const content = (
      <>
        <Element
          tag="div"
          props={inner('trigger', cx(styles.trigger, !isButton && styles.zone), look, trigger)}
          state={state}
        />
        {reasons.length > 0 && (
          <Element tag="div" props={inner('refusals', field.error, { id: refusalsId, children: reasons })} />
        )}
        {withList && rows.length > 0 && (
          <Element tag="ul" props={inner('list', styles.stack, { role: 'list', children: rows })} />
        )}
      </>
    );
    const given = { className, style, hidden, children: content };
    return <Element tag="div" props={slot('file-upload-root', styles.stack, root, dropping, given)} state={state} />;
  }

  return <FieldLink {...{ list, id, name, disabled }}>{draw}</FieldLink>;
});
