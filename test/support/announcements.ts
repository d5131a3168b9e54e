/** What `announce` has said in this test, oldest first, where a screen reader can hear it. Poll it: the text comes late. */
export const announcements = (root: ParentNode = document) =>
  [...root.querySelectorAll('[data-announcement]')]
    .filter((one) => !one.closest('[inert], [aria-hidden="true"]'))
    .map((one) => one.textContent.trimEnd())
    .filter(Boolean);
