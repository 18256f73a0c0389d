import type { Command } from 'commander';
import { scenarioJsonSchema } from '../../../src-engine/scenario/json-schema.ts';
import { addCommand } from '../output.ts';

export function schemaCommand(program: Command): void {
  addCommand(program, 'schema', 'print the JSON Schema of scenario files', 'schema > scenario.schema.json').action(() =>
    console.log(JSON.stringify(scenarioJsonSchema(), null, 2)),
  );
}
