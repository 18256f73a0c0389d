import type { ScenarioApi } from '../../src-shared/api/scenarios.ts';
import type { Handlers } from './context.ts';
import { importScenarioFile } from './scenario-file.ts';

export const scenarioHandlers: Handlers<ScenarioApi> = {
  'scenarios.list': (_, { project }) => project.scenarios.list(),
  'scenarios.add': ({ document }, { project }) => project.scenarios.add(document),
  'scenarios.save': (scenario, { project }) => project.scenarios.save(scenario),
  'scenarios.setDeleted': ({ id, deleted }, { project }) => project.scenarios.setDeleted(id, deleted),
  'scenarios.importFile': ({ path }, context) => importScenarioFile(path, context),
};
