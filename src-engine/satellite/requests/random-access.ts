import { requestSlotsOf } from '../frame.ts';
import type { RequestStrategy } from './strategy.ts';

const SILENT = -1;

/**
 * A terminal with anything to ask for picks one request slot at random, and all that share a slot go unheard. Their
 * real-time cells are lost; their data cells wait for a free slot, or are asked for again a round trip later.
 */
export const randomAccess: RequestStrategy = (satellite, terminals, random) => {
  const senders = new Int32Array(requestSlotsOf(satellite));
  const chosen = new Int32Array(terminals.count);
  const choose = (terminal: number) => {
    if (chosen[terminal] !== SILENT) return;
    chosen[terminal] = random.below(senders.length);
    senders[chosen[terminal]]++;
  };
  const collides = (terminal: number) => senders[chosen[terminal]] > 1;

  return (_frame, { realTime }, requests, tally) => {
    senders.fill(0);
    chosen.fill(SILENT);
    for (let row = 0; row < realTime.length; row++) choose(realTime.terminal[row]);
    for (let terminal = 0; terminal < terminals.count; terminal++) {
      if (terminals.uncovered(terminal) > 0) choose(terminal);
    }
    for (let row = 0; row < realTime.length; row++) {
      (collides(realTime.terminal[row]) ? requests.collidedRealTime : requests.realTime).pushRow(realTime, row);
    }
    for (let terminal = 0; terminal < terminals.count; terminal++) {
      if (chosen[terminal] === SILENT) continue;
      tally.contended++;
      if (collides(terminal)) tally.collided++;
      terminals.ask(
        terminal,
        terminals.uncovered(terminal),
        collides(terminal) ? requests.collidedData : requests.data,
      );
    }
  };
};
