/** Keys that do the same thing, and that thing as Markdown. Side arrows are named for left-to-right text. */
export type KeyRow = readonly [keys: readonly string[], action: string];

const press = ['Enter', 'Space'];
const ends = ['Home', 'End'];
const sideways = ['←', '→'];
const upDown = ['↑', '↓'];

const modal: KeyRow[] = [
  [press, 'On the trigger, opens it and moves focus inside.'],
  [['Tab', 'Shift+Tab'], 'Moves through the controls inside, and wraps at the ends.'],
  [['Escape'], 'Closes it and returns focus to the trigger.'],
];

const menuItems: KeyRow[] = [
  [upDown, 'Highlights the item above or below.'],
  [ends, 'Highlights the first or last item.'],
  [['A–Z'], 'Highlights the next item that begins with what is typed.'],
  [press, 'Activates the highlighted item.'],
  [['→'], 'Opens the highlighted submenu.'],
  [['←'], 'Closes the submenu.'],
  [['Escape'], 'Closes the innermost menu and returns focus to what opened it.'],
];

const suggestions: KeyRow[] = [
  [upDown, 'Opens the list, then highlights the item above or below.'],
  [['Enter'], 'Chooses the highlighted item.'],
  [['Escape'], 'Closes the list.'],
];

const radios: KeyRow[] = [
  [['Tab'], 'Enters the group at the checked radio, or leaves it.'],
  [[...upDown, ...sideways], 'Checks the previous or next radio.'],
  [['Space'], 'Checks the focused radio.'],
];

const hoverLabel: KeyRow[] = [
  [['Tab'], 'Shows it as the trigger takes focus, and hides it as focus leaves.'],
  [['Escape'], 'Hides it, and leaves any dialog around it open.'],
];

const sections: KeyRow[] = [
  [sideways, 'Moves to the previous or next section.'],
  [upDown, 'Raises or lowers the section.'],
  [['0–9'], 'Fills the section, and moves on once it is complete.'],
  [['Backspace'], 'Deletes from the section.'],
];

const picker: KeyRow[] = [
  ...sections,
  [['Alt+↓'], 'In the field, opens the calendar.'],
  [press, 'On the button, opens the calendar.'],
  [['Escape'], 'Closes the calendar.'],
];

/** The one part of the reference that the code cannot give. A family without keys of its own has no entry. */
export const keyboard: Readonly<Record<string, readonly KeyRow[]>> = {
  accordion: [
    [['Tab', 'Shift+Tab'], 'Moves between the triggers, and through open panels.'],
    [press, 'Opens or closes the panel.'],
  ],
  'alert-dialog': modal,
  autocomplete: suggestions,
  button: [[press, 'Activates the button.']],
  calendar: [
    [sideways, 'Moves by a day.'],
    [upDown, 'Moves by a week.'],
    [['Page Up', 'Page Down'], 'Moves by a month, or with Shift by a year.'],
    [press, 'Chooses the focused day.'],
  ],
  checkbox: [[['Space'], 'Checks or unchecks it.']],
  'checkbox-group': [
    [['Tab', 'Shift+Tab'], 'Moves between the checkboxes.'],
    [['Space'], 'Checks or unchecks the focused one.'],
  ],
  collapsible: [[press, 'Opens or closes the panel.']],
  combobox: [...suggestions, [['Backspace'], 'In an empty input with chips, removes the last chip.']],
  'command-palette': [
    [upDown, 'Highlights the command above or below.'],
    [['Enter'], 'Runs the highlighted command.'],
    [['Escape'], 'Closes the palette.'],
  ],
  confirm: [
    [['Tab', 'Shift+Tab'], 'Moves between the two answers.'],
    [['Escape'], 'Answers no.'],
  ],
  'context-menu': [[['Shift+F10', 'Menu'], 'Opens the menu from a focused element inside the trigger.'], ...menuItems],
  'date-field': sections,
  'date-picker': picker,
  'date-range-picker': picker,
  dialog: modal,
  drawer: modal,
  link: [[['Enter'], 'Follows the link.']],
  menu: [[[...press, ...upDown], 'On the trigger, opens the menu and highlights an item.'], ...menuItems],
  menubar: [[sideways, 'Moves to the previous or next menu in the bar.'], ...menuItems],
  'navigation-menu': [
    [sideways, 'Moves between the triggers.'],
    [[...press, '↓'], 'Opens the panel.'],
    [['Tab'], 'Moves into the open panel and through its links.'],
    [['Escape'], 'Closes the panel and returns focus to its trigger.'],
  ],
  'number-field': [
    [upDown, 'Adds or subtracts `step`.'],
    [['Shift+↑', 'Shift+↓'], 'Adds or subtracts `largeStep`.'],
    [['Alt+↑', 'Alt+↓'], 'Adds or subtracts `smallStep`.'],
    [ends, 'Goes to `min` or `max`, where one is set.'],
  ],
  'otp-field': [
    [sideways, 'Moves to the previous or next character.'],
    [['Backspace'], 'Deletes a character and moves back.'],
  ],
  popover: [
    [press, 'On the trigger, opens it and moves focus inside.'],
    [['Tab', 'Shift+Tab'], 'Moves through its controls. Leaving closes it, unless it is modal.'],
    [['Escape'], 'Closes it and returns focus to the trigger.'],
  ],
  'preview-card': [
    [['Tab'], 'Shows the card as the link takes focus.'],
    [['Escape'], 'Hides the card.'],
  ],
  radio: radios,
  'radio-group': radios,
  'scroll-area': [
    [['Tab'], 'Focuses the area, if it overflows.'],
    [[...upDown, ...sideways], 'Scrolls a little.'],
    [['Page Up', 'Page Down', ...ends], 'Scrolls by a page, or to an end.'],
  ],
  select: [
    [[...press, ...upDown], 'On the trigger, opens the list.'],
    ...menuItems.slice(0, 3),
    [press, 'Chooses the highlighted item.'],
    [['Escape'], 'Closes the list and keeps the value.'],
  ],
  sheet: modal,
  slider: [
    [[...sideways, ...upDown], 'Moves the thumb by `step`, or with Shift by `largeStep`.'],
    [['Page Up', 'Page Down'], 'Moves the thumb by `largeStep`.'],
    [ends, 'Moves the thumb as far as it can go.'],
  ],
  switch: [[press, 'Turns it on or off.']],
  tabs: [
    [sideways, 'Moves between the tabs. A vertical list uses up and down.'],
    [ends, 'Moves to the first or last tab.'],
    [press, 'Shows the panel of the focused tab. With `activateOnFocus`, moving does that.'],
    [['Tab'], 'Moves from the list to the panel.'],
  ],
  'time-field': sections,
  toast: [
    [['F6'], 'Moves focus to the toasts.'],
    [['Tab', 'Shift+Tab'], 'Moves through the toasts and their buttons.'],
    [['Escape'], 'Closes the focused toast.'],
  ],
  toggle: [[press, 'Presses or releases it.']],
  'toggle-group': [
    [sideways, 'Moves between the toggles. A vertical group uses up and down.'],
    [press, 'Presses or releases the focused one.'],
  ],
  toggletip: [
    [press, 'Shows or hides it.'],
    [['Escape'], 'Hides it.'],
  ],
  toolbar: [
    [['Tab'], 'Enters or leaves the toolbar, which is one stop.'],
    [sideways, 'Moves between its controls. A vertical toolbar uses up and down.'],
  ],
  tooltip: hoverLabel,
  'tooltip-delegate': hoverLabel,
};
