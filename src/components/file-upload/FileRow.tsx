'use client';
import { useEffect, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { announce } from '../../core/announce.js';
import { Element, type ElementSlot } from '../../core/element.js';
import { icon } from '../../core/icon.js';
import { innerSlots, marker, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { useNumberProps } from '../../shared/control/number-props.js';
import { localeText } from '../../shared/text/locale-text.js';
import { Button } from '../button/index.js';
import { CloseLineIcon, SuccessIcon } from '../icons/index.js';
import { Item, ItemActions, ItemContent, ItemDescription, ItemTitle } from '../item/index.js';
import { Progress } from '../progress/index.js';
import { writeSize } from './size.js';
import field from '../../shared/control/field.module.css';
import styles from './file-upload.module.css';

/** How the sending of one file stands. */
export interface FileUploadStatus {
  /** From 0 to 100, or `null` while that is unknown. */
  progress?: number | null;
  /** Whether the file has arrived. */
  complete?: boolean;
  /** Why it did not arrive. */
  error?: string | null;
}

export interface FileRowSlots {
  /** Each file's row. */
  item: SlotOf<typeof Item>;
  /** Holds an image's thumbnail, or an icon. */
  preview: ElementSlot<'span'>;
  /** A file's name. */
  name: SlotOf<typeof ItemTitle>;
  /** A file's size. */
  size: SlotOf<typeof ItemDescription>;
  /** A file's progress bar. Its name comes from the theme's `uploading` message. */
  progress: SlotOf<typeof Progress>;
  /** A file's `error`. */
  error: ElementSlot<'div'>;
  /** The button that calls `onRetry`. Its name comes from the theme's `retryFile` message. */
  retry: SlotOf<typeof Button>;
  /** The cross. Its name comes from the theme's `remove` message. */
  remove: SlotOf<typeof Button>;
}

interface FileRowProps {
  file: File;
  status: FileUploadStatus;
  disabled: boolean;
  styling: SlotStyling<FileRowSlots>;
  onRetry?: () => void;
  onRemove?: (event: MouseEvent) => void;
}

const FileIcon = icon('file', 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5');
const RetryIcon = icon('retry', 'M20 12a8 8 0 1 1-2.5-5.8L20 8.5M20 4v4.5h-4.5');

const large = { width: '60%', height: '60%', strokeWidth: 1.5 };

function Preview({ file }: { file: File }): ReactElement {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    // jsdom has no object URLs.
    if (!file.type.startsWith('image/') || !URL.createObjectURL) return undefined;
    const made = URL.createObjectURL(file);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [file]);
  if (!url) return <FileIcon style={large} />;
  return (
    <img className={`${marker} ${styles.image}`} src={url} alt="" loading="lazy" onError={() => setUrl(undefined)} />
  );
}

/** One file of the list. It announces how its sending ends. */
export function FileRow({ file, status, disabled, styling, onRetry, onRemove }: FileRowProps): ReactElement {
  const { name } = file;
  const { progress, complete, error } = status;
  const { messages } = useTheme();
  const { remove = (text) => `Remove ${text}`, retryFile = (text) => `Retry ${text}` } = messages;
  const { uploading = (text) => `Uploading ${text}`, uploaded = (text) => `Uploaded ${text}` } = messages;
  const { locale } = useNumberProps<{ locale?: Intl.LocalesArgument }>({});
  const inner = innerSlots('file-upload', styling);

  const ref = useRef<HTMLDivElement>(null);
  const outcome = error ? `${name}: ${error}` : complete ? uploaded(name) : '';
  const said = useRef(outcome);
  useEffect(() => {
    if (outcome !== said.current) announce(outcome, ref.current);
    said.current = outcome;
  }, [outcome]);

  function retry({ currentTarget }: MouseEvent): void {
    // This button is about to go.
    (currentTarget.nextElementSibling as HTMLElement | null)?.focus();
    onRetry?.();
  }

  const button = { variant: 'ghost', size: 'icon-sm', disabled } as const;
  const row = { ref, variant: 'outline', size: 'sm', render: <li /> } as const;
  const state = { 'data-error': error ? '' : undefined, 'data-complete': complete ? '' : undefined };
  return (
    <Item {...inner('item', undefined, row, state)}>
      <Element tag="span" props={inner('preview', styles.preview, { children: <Preview file={file} /> })} />
      <ItemContent>
        <ItemTitle {...inner('name')}>
          <bdi>{name}</bdi>
        </ItemTitle>
        <ItemDescription {...inner('size')}>
          <bdi {...localeText}>{writeSize(file.size, locale)}</bdi>
        </ItemDescription>
        {error && <Element tag="div" props={inner('error', field.error, { children: error })} />}
        {!outcome && progress !== undefined && (
          <Progress {...inner('progress', undefined, { value: progress, 'aria-label': uploading(name) })} />
        )}
      </ItemContent>
      <ItemActions>
        {complete && !error && <SuccessIcon aria-label={outcome} />}
        {error && onRetry && (
          <Button {...inner('retry', undefined, button, { 'aria-label': retryFile(name), onClick: retry })}>
            <RetryIcon />
          </Button>
        )}
        {onRemove && (
          <Button {...inner('remove', undefined, button, { 'aria-label': remove(name), onClick: onRemove })}>
            <CloseLineIcon />
          </Button>
        )}
      </ItemActions>
    </Item>
  );
}
