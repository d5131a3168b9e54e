/** Every string that Lacquer shows or announces. Each default stands where it is used, so an app ships only those it needs. */
export interface ThemeMessages {
  /**
   * Name of an icon button that empties a field.
   * @default 'Clear'
   */
  clear?: string;
  /**
   * Name of an icon button that closes a popup.
   * @default 'Close'
   */
  close?: string;
  /**
   * Label of the button that agrees to a `confirm()`.
   * @default 'Confirm'
   */
  confirm?: string;
  /**
   * Label of the button that declines a `confirm()`.
   * @default 'Cancel'
   */
  cancel?: string;
  /**
   * Name of an icon button that copies.
   * @default 'Copy'
   */
  copy?: string;
  /**
   * Shown and announced when text has been copied.
   * @default 'Copied'
   */
  copied?: string;
  /**
   * Shown and announced when text could not be copied.
   * @default 'Could not copy'
   */
  copyFailed?: string;
  /**
   * Name of the region that holds toasts.
   * @default 'Notifications'
   */
  notifications?: string;
  /**
   * Title of an error toast that was given nothing to say.
   * @default 'Something went wrong'
   */
  unknownError?: string;
  /**
   * Name of the button that opens a calendar.
   * @default 'Choose date'
   */
  chooseDate?: string;
  /**
   * Name of the button that opens a calendar with a time.
   * @default 'Choose date and time'
   */
  chooseDateTime?: string;
  /**
   * Label of the time below a calendar.
   * @default 'Time'
   */
  timeOfDay?: string;
  /**
   * Name of a picker's list of ready-made dates, such as the last 7 days.
   * @default 'Shortcuts'
   */
  datePresets?: string;
  /**
   * Name of a range's first date.
   * @default 'Start date'
   */
  startDate?: string;
  /**
   * Name of a range's last date.
   * @default 'End date'
   */
  endDate?: string;
  /**
   * Name of a calendar's step to the month before. The default is in the locale's language.
   * @default 'Previous'
   */
  previousMonth?: string;
  /**
   * Name of a calendar's step to the month after. The default is in the locale's language.
   * @default 'Next'
   */
  nextMonth?: string;
  /**
   * Error of a required date that is empty.
   * @default 'Enter a date.'
   */
  dateRequired?: string;
  /**
   * Error of a half-typed date.
   * @default 'Complete the date.'
   */
  dateIncomplete?: string;
  /**
   * Error of a date before `min`. It gets `min` as the locale writes it.
   * @default (min) => `Choose ${min} or later.`
   */
  dateMin?: (min: string) => string;
  /**
   * Error of a date after `max`. It gets `max` as the locale writes it.
   * @default (max) => `Choose ${max} or earlier.`
   */
  dateMax?: (max: string) => string;
  /**
   * Error of a required time that is empty.
   * @default 'Enter a time.'
   */
  timeRequired?: string;
  /**
   * Error of a half-typed time.
   * @default 'Complete the time.'
   */
  timeIncomplete?: string;
  /**
   * Error of a time before `min`. It gets `min` as the locale writes it.
   * @default (min) => `Choose ${min} or later.`
   */
  timeMin?: (min: string) => string;
  /**
   * Error of a time after `max`. It gets `max` as the locale writes it.
   * @default (max) => `Choose ${max} or earlier.`
   */
  timeMax?: (max: string) => string;
  /**
   * Error of a date such as 31 February.
   * @default 'This date does not exist.'
   */
  dateImpossible?: string;
  /**
   * Error of pasted text that is no date.
   * @default 'The pasted text is not a date.'
   */
  dateUnreadable?: string;
  /**
   * Error of pasted text that is no time.
   * @default 'The pasted text is not a time.'
   */
  timeUnreadable?: string;
  /**
   * Error of a required date and time that is empty.
   * @default 'Enter a date and time.'
   */
  dateTimeRequired?: string;
  /**
   * Error of a half-typed date and time.
   * @default 'Complete the date and time.'
   */
  dateTimeIncomplete?: string;
  /**
   * Error of pasted text that is no date and time.
   * @default 'The pasted text is not a date and time.'
   */
  dateTimeUnreadable?: string;
  /**
   * Error of a time that daylight saving skips.
   * @default 'This time does not exist, because the clocks go forward.'
   */
  timeSkipped?: string;
  /**
   * Error of a date, or a range, that `isDateUnavailable` rules out.
   * @default 'This date is unavailable.'
   */
  dateUnavailable?: string;
  /**
   * Error of a range that ends before it starts.
   * @default 'The end date is before the start date.'
   */
  dateRangeReversed?: string;
  /**
   * Name of the swatch that opens a colour picker.
   * @default 'Choose color'
   */
  chooseColor?: string;
  /**
   * Name of a colour picker's square.
   * @default 'Saturation and brightness'
   */
  colorArea?: string;
  /**
   * Name of a colour picker's rainbow slider.
   * @default 'Hue'
   */
  colorHue?: string;
  /**
   * Name of a colour picker's slider from clear to solid.
   * @default 'Opacity'
   */
  colorAlpha?: string;
  /**
   * Name of a colour picker's list of ready-made colours.
   * @default 'Swatches'
   */
  colorSwatches?: string;
  /**
   * Name of a colour picker's eyedropper.
   * @default 'Pick a color from the screen'
   */
  colorEyeDropper?: string;
  /**
   * Error of text that is no CSS colour.
   * @default 'This is not a color.'
   */
  colorUnreadable?: string;
  /**
   * Name of a spinner, and what a list or a button says while it is loading.
   * @default 'Loading'
   */
  loading?: string;
  /**
   * Shown on a tree's branch whose children could not be fetched.
   * @default 'Could not load'
   */
  loadFailed?: string;
  /**
   * Shown in a list when nothing matches.
   * @default 'No results'
   */
  noResults?: string;
  /**
   * Name of a chart that was given none.
   * @default 'Chart'
   */
  chart?: string;
  /**
   * Shown in a chart with nothing to draw, and in place of a missing value.
   * @default 'No data'
   */
  noData?: string;
  /**
   * Name of the button that opens a combobox's list.
   * @default 'Show options'
   */
  showOptions?: string;
  /**
   * Name of the button that removes a chip. It gets the chip's text.
   * @default (label) => `Remove ${label}`
   */
  remove?: (label: string) => string;
  /**
   * Name of a combobox's chips.
   * @default 'Selected'
   */
  selected?: string;
  /**
   * Announced when a tag, a chip or a file is added. It gets its text, or the file's name.
   * @default (label) => `Added ${label}`
   */
  added?: (label: string) => string;
  /**
   * Announced when several tags or files are added at once. It gets the count as the locale writes it, and as a number.
   * @default (text) => `Added ${text} items`
   */
  addedCount?: (text: string, count: number) => string;
  /**
   * Announced when a tag, a chip or a file is removed. It gets its text, or the file's name.
   * @default (label) => `Removed ${label}`
   */
  removed?: (label: string) => string;
  /**
   * Why a repeated tag or file is refused. It gets the tag, or the file's name.
   * @default (label) => `${label} is already added.`
   */
  alreadyAdded?: (label: string) => string;
  /**
   * Why a tag beyond `max` is refused. It gets `max` as the locale writes it, and as a number.
   * @default (text, count) => `Add at most ${text} ${count === 1 ? 'tag' : 'tags'}.`
   */
  tooManyTags?: (text: string, count: number) => string;
  /**
   * Label of the button that chooses one file.
   * @default 'Choose file'
   */
  chooseFile?: string;
  /**
   * Label of the button that chooses several files.
   * @default 'Choose files'
   */
  chooseFiles?: string;
  /**
   * Text of a drop zone for one file.
   * @default 'Drop a file here, or choose one'
   */
  dropFile?: string;
  /**
   * Text of a drop zone for several files.
   * @default 'Drop files here, or choose them'
   */
  dropFiles?: string;
  /**
   * Why a file that `accept` rules out is refused. It gets the file's name.
   * @default (name) => `${name} is not an accepted type of file.`
   */
  fileWrongType?: (name: string) => string;
  /**
   * Why a file over `maxSize` is refused. It gets the file's name, and the limit with its unit, such as 5 MB.
   * @default (name, max) => `${name} is larger than ${max}.`
   */
  fileTooLarge?: (name: string, max: string) => string;
  /**
   * Why a dropped folder is refused. It gets the folder's name.
   * @default (name) => `${name} is a folder.`
   */
  fileIsFolder?: (name: string) => string;
  /**
   * Why a file beyond `maxFiles` is refused. It gets the file's name, then the limit as the locale writes it and as a number.
   * @default (name, text, count) => `${name} is over the limit of ${text} ${count === 1 ? 'file' : 'files'}.`
   */
  tooManyFiles?: (name: string, text: string, count: number) => string;
  /**
   * Name of a file's progress bar. It gets the file's name.
   * @default (name) => `Uploading ${name}`
   */
  uploading?: (name: string) => string;
  /**
   * Name of the tick on a file that has been sent, and announced then. It gets the file's name.
   * @default (name) => `Uploaded ${name}`
   */
  uploaded?: (name: string) => string;
  /**
   * Name of the button that sends a file again. It gets the file's name.
   * @default (name) => `Retry ${name}`
   */
  retryFile?: (name: string) => string;
  /**
   * Name of a command palette.
   * @default 'Commands'
   */
  commands?: string;
  /**
   * Name and placeholder of a command palette's input.
   * @default 'Search commands'
   */
  searchCommands?: string;
  /**
   * What a shortcut shows for a key, such as `{ ctrl: 'Strg' }`, on every platform.
   * @default {}
   */
  keyNames?: Record<string, string>;
  /**
   * The same, except where Apple's devices have a symbol for the key, such as ⇧.
   * @default {}
   */
  spelledKeyNames?: Record<string, string>;
  /**
   * Text of the link that skips to an app shell's main content.
   * @default 'Skip to content'
   */
  skipToContent?: string;
  /**
   * Name of a sidebar.
   * @default 'Sidebar'
   */
  sidebar?: string;
  /**
   * Name of the button that expands and collapses a sidebar.
   * @default 'Toggle sidebar'
   */
  toggleSidebar?: string;
  /**
   * Name of the handle between two resizable panels.
   * @default 'Resize'
   */
  resize?: string;
  /**
   * Name of a trail of breadcrumbs.
   * @default 'Breadcrumbs'
   */
  breadcrumbs?: string;
  /**
   * Name of a list of pages.
   * @default 'Pagination'
   */
  pagination?: string;
  /**
   * Name of the step to the page before.
   * @default 'Previous page'
   */
  previousPage?: string;
  /**
   * Name of the step to the page after.
   * @default 'Next page'
   */
  nextPage?: string;
  /**
   * Name of a numbered page. It gets the number as the locale writes it.
   * @default (number) => `Page ${number}`
   */
  page?: (number: string) => string;
  /**
   * Name of a stepper.
   * @default 'Steps'
   */
  steps?: string;
  /**
   * Name of the tick on a step that is done.
   * @default 'Complete'
   */
  stepComplete?: string;
  /**
   * Name of the cross on a step that has errors.
   * @default 'Has errors'
   */
  stepInvalid?: string;
  /**
   * What a screen reader calls a carousel.
   * @default 'carousel'
   */
  carousel?: string;
  /**
   * Name of a slide, and of its dot.
   * @default (position, count) => `Slide ${position} of ${count}`
   */
  slide?: (position: number, count: number) => string;
  /**
   * Name of the step to the slide before.
   * @default 'Previous slide'
   */
  previousSlide?: string;
  /**
   * Name of the step to the slide after.
   * @default 'Next slide'
   */
  nextSlide?: string;
  /**
   * Name of the arrow beside a figure that rose.
   * @default 'Up'
   */
  trendUp?: string;
  /**
   * Name of the arrow beside a figure that fell.
   * @default 'Down'
   */
  trendDown?: string;
  /**
   * Name of the dash beside a figure that stayed the same.
   * @default 'No change'
   */
  trendFlat?: string;
  /**
   * Name and placeholder of a table's search field.
   * @default 'Search'
   */
  search?: string;
  /**
   * Label of the menu that hides and pins a table's columns.
   * @default 'Columns'
   */
  columns?: string;
  /**
   * Label of the list of columns that stay at a table's start.
   * @default 'Pin to start'
   */
  pinToStart?: string;
  /**
   * Label of the list of columns that stay at a table's end.
   * @default 'Pin to end'
   */
  pinToEnd?: string;
  /**
   * Name of a column's edge. It gets the column's name.
   * @default (column) => `Resize ${column}`
   */
  resizeColumn?: (column: string) => string;
  /**
   * Announced after a sort, for each column that goes up.
   * @default (column) => `Sorted by ${column}, ascending`
   */
  sortedAscending?: (column: string) => string;
  /**
   * Announced after a sort, for each column that goes down.
   * @default (column) => `Sorted by ${column}, descending`
   */
  sortedDescending?: (column: string) => string;
  /**
   * Announced when a table's sort is removed.
   * @default 'Not sorted'
   */
  unsorted?: string;
  /**
   * How many rows a table has, or options a list, announced after a search or filter.
   * It gets the count as the locale writes it, and as a number.
   * @default (text, count) => `${text} ${count === 1 ? 'result' : 'results'}`
   */
  resultCount?: (text: string, count: number) => string;
  /**
   * Label of the button that clears a table's search and filters.
   * @default 'Clear filters'
   */
  clearFilters?: string;
  /**
   * The choice of a filter that finds rows with no value.
   * @default '(Empty)'
   */
  emptyValue?: string;
  /**
   * Label of a range filter's lower limit.
   * @default 'From'
   */
  rangeFrom?: string;
  /**
   * Label of a range filter's upper limit.
   * @default 'To'
   */
  rangeTo?: string;
  /**
   * Name of a row's checkbox. It gets the row's name.
   * @default (row) => `Select ${row}`
   */
  selectRow?: (row: string) => string;
  /**
   * Name of the checkbox in a table's header.
   * @default 'Select all shown'
   */
  selectAllShown?: string;
  /**
   * Label of the button that selects the rows of every page.
   * It gets the count as the locale writes it, and as a number.
   * @default (text) => `Select all ${text}`
   */
  selectAllCount?: (text: string, count: number) => string;
  /**
   * How many rows are selected. It gets the count as the locale writes it, and as a number.
   * @default (text) => `${text} selected`
   */
  selectedCount?: (text: string, count: number) => string;
  /**
   * Name of the button that deselects every row.
   * @default 'Clear selection'
   */
  clearSelection?: string;
  /**
   * Heading of the column of buttons that expand rows.
   * @default 'Details'
   */
  details?: string;
  /**
   * Name of the button that expands a row. It gets the row's name.
   * @default (row) => `Details of ${row}`
   */
  rowDetails?: (row: string) => string;
  /**
   * Heading of the column of row menus.
   * @default 'Actions'
   */
  actions?: string;
  /**
   * Name of the button that opens a row's menu. It gets the row's name.
   * @default (row) => `Actions for ${row}`
   */
  rowActions?: (row: string) => string;
  /**
   * Which rows a table shows. It gets the numbers as the locale writes them.
   * @default (from, to, total) => `${from}–${to} of ${total}`
   */
  rowRange?: (from: string, to: string, total: string) => string;
  /**
   * A choice of how many rows a page has. It gets the count as the locale writes it, and as a number.
   * @default (text) => `${text} per page`
   */
  pageSize?: (text: string, count: number) => string;
  /**
   * Label of the button that adds rows to a table.
   * @default 'Load more'
   */
  loadMore?: string;
  /**
   * Shown in a table that has no rows and no filter.
   * @default 'Nothing here yet'
   */
  noRows?: string;
  /**
   * Label of the button that loads again after an error.
   * @default 'Try again'
   */
  retry?: string;
  /**
   * Name of the button that steps a number up.
   * @default 'Increase'
   */
  increment?: string;
  /**
   * Name of the button that steps a number down.
   * @default 'Decrease'
   */
  decrement?: string;
  /**
   * What a screen reader calls a number field.
   * @default 'Number field'
   */
  numberField?: string;
  /**
   * Error of a NumberField whose text is no number, such as 1.2.3.
   * @default 'This is not a number.'
   */
  numberUnreadable?: string;
  /**
   * Name of the button that reveals a password.
   * @default 'Show password'
   */
  showPassword?: string;
  /**
   * Name of the button that hides a revealed password.
   * @default 'Hide password'
   */
  hidePassword?: string;
  /**
   * Shown and announced in a password field while Caps Lock is on.
   * @default 'Caps Lock is on'
   */
  capsLock?: string;
  /**
   * Name of each box of a one-time code after the first.
   * @default (position, length) => `Character ${position} of ${length}`
   */
  otpCharacter?: (position: number, length: number) => string;
  /**
   * Name of the first thumb of a range slider.
   * @default 'Minimum'
   */
  sliderMin?: string;
  /**
   * Name of the second thumb of a range slider.
   * @default 'Maximum'
   */
  sliderMax?: string;
  /**
   * Name of a rating's star, and of a read-only rating, whose value may be a fraction such as 4.5.
   * @default (value, max) => `${value} of ${max} stars`
   */
  rating?: (value: number, max: number) => string;
}
