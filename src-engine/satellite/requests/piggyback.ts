import type { RequestStrategy } from './strategy.ts';

/**
 * A data request rides on the last cell that a terminal sends in a frame, so it covers only the cells that had arrived by
 * then. A real-time call asks every frame regardless.
 */
export const piggyback: RequestStrategy = (_satellite, terminals) => {
  const { lastSentAt } = terminals;
  const tooLate = new Int32Array(terminals.count);
  return (frame, { realTime, data }, requests) => {
    requests.realTime.pushAll(realTime);
    tooLate.fill(0);
    for (let row = 0; row < data.length; row++) {
      if (data.value[row] > lastSentAt[data.terminal[row]]) tooLate[data.terminal[row]]++;
    }
    for (let terminal = 0; terminal < terminals.count; terminal++) {
      if (lastSentAt[terminal] < frame) continue;
      terminals.ask(terminal, terminals.uncovered(terminal) - tooLate[terminal], requests.data);
    }
  };
};
