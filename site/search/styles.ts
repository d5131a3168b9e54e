import { styled } from 'storybook/theming';

// The manager is built apart from the kit, with Storybook's own React and theme.

export const Opener = styled.button(({ theme }) => ({
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  gap: 8,
  width: 'min(200px, 40vw)',
  height: 28,
  paddingInline: 10,
  border: `1px solid ${theme.appBorderColor}`,
  borderRadius: 6,
  background: theme.background.app,
  color: theme.textMutedColor,
  font: 'inherit',
  fontSize: 13,
  cursor: 'pointer',
  '&:hover': { borderColor: theme.color.secondary },
  '& kbd': { marginInlineStart: 'auto', font: 'inherit', fontSize: 11 },
}));

export const Box = styled.dialog(({ theme }) => ({
  width: 'min(640px, 100vw - 32px)',
  marginBlockStart: '10vh',
  padding: 0,
  border: `1px solid ${theme.appBorderColor}`,
  borderRadius: 12,
  background: theme.background.content,
  boxShadow: '0 16px 48px #0004',
  color: theme.color.defaultText,
  colorScheme: theme.base,
  fontSize: 14,
  whiteSpace: 'normal',
  '&::backdrop': { background: '#0006' },
  '& input': {
    width: '100%',
    padding: 16,
    border: 0,
    borderBottom: `1px solid ${theme.appBorderColor}`,
    outline: 0,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    fontSize: 16,
  },
  '& [role=listbox]:not(:empty)': { maxHeight: '60vh', padding: 6, overflowY: 'auto', scrollPadding: 6 },
  '& [role=status]:not(:empty)': { padding: 16, color: theme.textMutedColor },
}));

export const Result = styled.a(({ theme }) => ({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) auto',
  gap: '2px 12px',
  padding: '8px 10px',
  borderRadius: 6,
  color: theme.textMutedColor,
  textDecoration: 'none',
  '&[aria-selected=true]': {
    background: `color-mix(in srgb, ${theme.color.secondary} 12%, transparent)`,
    outline: '1px solid transparent',
  },
  '& > *': { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  '& b': { marginInlineEnd: 4, color: theme.color.defaultText, fontWeight: 600 },
  '& small': { fontSize: 12 },
  '& small + small': { gridColumn: '1 / -1' },
}));
