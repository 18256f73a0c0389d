export interface ProjectInfo {
  name: string;
  path: string;
}

export interface Example {
  id: string;
  title: string;
  summary: string;
  /** The heading it is listed under. */
  group: string;
}

export interface Folder {
  path: string;
  parent: string | null;
  /** Its folders and projects. */
  entries: { name: string; path: string; isFolder: boolean }[];
}

export interface ProjectApi {
  'app.state'(): { version: string; cores: number; project: ProjectInfo | null; recent: ProjectInfo[] };
  /** Starts a project in the user's projects folder, under a name that is free. */
  'project.create'(input: { name: string }): ProjectInfo;
  'project.open'(input: { path: string }): ProjectInfo;
  /** Starts a project at this path if there is no file there. */
  'project.openOrCreate'(input: { path: string }): ProjectInfo;
  /** Copies the project, and goes on in the copy. */
  'project.saveAs'(input: { path: string; replace: boolean }): ProjectInfo;
  'project.close'(): void;
  /** For the browser host, which has no native dialogs. Lists the projects folder unless given a path. */
  'project.browse'(input: { path?: string }): Folder;
  'examples.list'(): Example[];
  /** Adds an example's scenarios to the open project. */
  'examples.add'(input: { id: string }): { scenarioIds: number[] };
}
