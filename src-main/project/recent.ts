import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { replaceFileSync } from '../replace-file.ts';

const MAX_RECENT = 8;

/** The projects last opened, newest first. The list is a convenience: no fault in it stops the user. */
export class RecentProjects {
  private readonly file: string;

  constructor(settingsFolder: string) {
    this.file = path.join(settingsFolder, 'recent.json');
  }

  list(): string[] {
    try {
      return z
        .array(z.string())
        .parse(JSON.parse(readFileSync(this.file, 'utf8')))
        .filter(existsSync);
    } catch {
      return [];
    }
  }

  add(project: string): void {
    const recent = [project, ...this.list().filter((file) => file !== project)].slice(0, MAX_RECENT);
    try {
      mkdirSync(path.dirname(this.file), { recursive: true });
      replaceFileSync(this.file, JSON.stringify(recent));
    } catch (error) {
      console.warn(`The list of recent projects couldn't be saved: ${(error as Error).message}`);
    }
  }
}
