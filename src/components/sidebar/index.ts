export * from './Sidebar.js';
export * from './SidebarBody.js';
export * from './SidebarGroup.js';
export * from './SidebarItem.js';
export * from './SidebarSubmenu.js';
export * from './SidebarTrigger.js';
export * from './sections.js';
export * from './use-sidebar.js';
