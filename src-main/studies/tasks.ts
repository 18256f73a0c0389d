export { studyTasks } from '../../src-engine/studies/tasks.ts';
