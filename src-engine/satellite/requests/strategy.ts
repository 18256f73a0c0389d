import type { Random } from '../../numerics/random.ts';
import type { FrameArrivals } from '../arrivals.ts';
import { Entries } from '../entries.ts';
import type { Satellite } from '../schema.ts';
import type { Tally } from '../tally.ts';
import type { Terminals } from '../terminals.ts';

/** The requests sent at the turn of one frame, in cells. */
export class Requests {
  readonly realTime = new Entries();
  readonly data = new Entries();
  /** Those that the satellite never hears. */
  readonly collidedRealTime = new Entries();
  readonly collidedData = new Entries();

  clear(): void {
    this.realTime.length = this.data.length = this.collidedRealTime.length = this.collidedData.length = 0;
  }
}

/** Fills `requests` at the end of `frame`, during which `arrivals` came. */
export type SendRequests = (frame: number, arrivals: FrameArrivals, requests: Requests, tally: Tally) => void;

export type RequestStrategy = (satellite: Satellite, terminals: Terminals, random: Random) => SendRequests;
