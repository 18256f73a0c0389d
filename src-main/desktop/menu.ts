import type { MenuItemConstructorOptions as Item } from 'electron';
import { SHORTCUTS, type Command } from '../../src-shared/desktop-bridge.ts';

interface MenuActions {
  command(command: Command): void;
  open(file: string): void;
}

export function menuTemplate(isMac: boolean, recent: string[], hasProject: boolean, actions: MenuActions): Item[] {
  const item = (label: string, command: Command, enabled = true): Item => ({
    label,
    enabled,
    accelerator: SHORTCUTS[command],
    click: () => actions.command(command),
  });
  const separator: Item = { type: 'separator' };
  // In a label, & marks an access key unless doubled.
  const recentItems = recent.map((file) => ({ label: file.replaceAll('&', '&&'), click: () => actions.open(file) }));
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('New Scenario', 'new-scenario'),
        item('New Satellite Scenario', 'new-satellite'),
        item('New Project', 'new-project'),
        item('Open Project…', 'open-project'),
        { label: 'Open Recent', enabled: recent.length > 0, submenu: recentItems },
        item('Save Project As…', 'save-project-as', hasProject),
        item('Close Project', 'close-project', hasProject),
        separator,
        item('Import a Trace…', 'import-trace'),
        item('Import a Scenario…', 'import-scenario'),
        item('Export…', 'export', hasProject),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo', 'undo'),
        item('Redo', 'redo'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Run',
      submenu: [item('Simulate', 'simulate', hasProject), item('Audit the Rules', 'audit', hasProject)],
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    ...(isMac ? [] : [{ label: '&Help', submenu: [{ role: 'about' } as const] }]),
  ];
}
