import stringify from 'json-stringify-pretty-compact';

/** JSON for people to read and edit: short lists and objects stay on one line. */
export const jsonText = (json: unknown) => `${stringify(json, { maxLength: 120 })}\n`;
