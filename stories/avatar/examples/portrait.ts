const drawing = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path fill="#f5c98a" d="M0 0h40v40H0z"/><g fill="#8a4b2a"><circle cx="20" cy="16" r="7"/><circle cx="20" cy="39" r="14"/></g></svg>`;

export const portrait = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
