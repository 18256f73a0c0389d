import { requestSlotsOf } from '../frame.ts';
import type { RequestStrategy } from './strategy.ts';

/** The request slots go to the terminals in a fixed rotation. A real-time call asks every frame regardless. */
export const preAssigned: RequestStrategy = (satellite, terminals) => {
  const turns = Math.min(requestSlotsOf(satellite), terminals.count);
  return (frame, arrivals, requests) => {
    requests.realTime.pushAll(arrivals.realTime);
    let terminal = (frame * turns) % terminals.count;
    for (let turn = 0; turn < turns; turn++) {
      terminals.ask(terminal, terminals.uncovered(terminal), requests.data);
      if (++terminal === terminals.count) terminal = 0;
    }
  };
};
