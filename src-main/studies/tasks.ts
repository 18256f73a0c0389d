export const studyTasks = {};
