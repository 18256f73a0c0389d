// The entry point of the desktop app.
import { app, BrowserWindow, dialog, ipcMain, Menu, protocol, session, utilityProcess } from 'electron';
import { startShell } from './shell.ts';

startShell({ app, BrowserWindow, dialog, ipcMain, Menu, protocol, session, utilityProcess }, process);
