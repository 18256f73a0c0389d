import type { Random } from '../numerics/random.ts';
import type { FrameArrivals } from './arrivals.ts';
import { DataGrants } from './data-grants.ts';
import { FramePlan } from './frame-plan.ts';
import { frameShapeOf } from './frame.ts';
import { grantFreeSlots } from './free-grants.ts';
import { RealTimeGrants } from './real-time-grants.ts';
import { piggyback } from './requests/piggyback.ts';
import { preAssigned } from './requests/pre-assigned.ts';
import { randomAccess } from './requests/random-access.ts';
import { Requests, type RequestStrategy, type SendRequests } from './requests/strategy.ts';
import type { Satellite } from './schema.ts';
import type { Tally } from './tally.ts';
import { Terminals } from './terminals.ts';

const strategies: Record<Satellite['requests'], RequestStrategy> = {
  'pre-assigned': preAssigned,
  piggyback,
  'random-access': randomAccess,
};

/**
 * CFDAMA on an MF-TDMA frame (Di Girolamo and Le-Ngoc), on the terminals' clock. The satellite plans a frame from
 * requests alone, so holding each request for the whole round trip is the same as half for it and half for its grant.
 */
export class Network {
  readonly terminals: Terminals;
  /** The plan of the latest frame. */
  readonly plan: FramePlan;
  /** A ring, by the frame that the requests are for. */
  readonly inFlight: Requests[];
  private readonly realTimeGrants: RealTimeGrants;
  private readonly dataGrants: DataGrants;
  private readonly sendRequests: SendRequests;
  private readonly freeAssignment: boolean;
  private nextFreeTurn = 0;
  private frame = 0;

  constructor(satellite: Satellite, random: Random) {
    const shape = frameShapeOf(satellite);
    this.terminals = new Terminals(satellite.terminals);
    this.plan = new FramePlan(shape, satellite.terminals);
    this.inFlight = Array.from({ length: shape.grantLagFrames + 1 }, () => new Requests());
    this.realTimeGrants = new RealTimeGrants(satellite, random.stream(0));
    this.dataGrants = new DataGrants(satellite.terminals);
    this.sendRequests = strategies[satellite.requests](satellite, this.terminals, random.stream(1));
    this.freeAssignment = satellite.freeAssignment;
  }

  /** Plays one frame, during which `arrivals` come. */
  step(arrivals: FrameArrivals, tally: Tally): void {
    const { terminals, frame } = this;
    const requests = this.inFlight[frame % this.inFlight.length];
    this.schedule(requests, tally);
    const { data } = arrivals;
    for (let row = 0; row < data.length; row++) terminals.queues.push(data.terminal[row], data.value[row]);
    terminals.transmit(frame, this.plan, tally);
    requests.clear();
    this.sendRequests(frame, arrivals, requests, tally);
    tally.frames++;
    this.frame++;
  }

  private schedule({ realTime, data, collidedRealTime, collidedData }: Requests, tally: Tally): void {
    const { plan } = this;
    plan.clear();
    tally.addRealTime(realTime, collidedRealTime);
    this.realTimeGrants.serve(realTime, plan, tally.realTimeSent);
    this.dataGrants.serve(data, plan);
    if (this.freeAssignment) this.nextFreeTurn = grantFreeSlots(plan, this.nextFreeTurn);
    for (let row = 0; row < collidedData.length; row++) {
      this.terminals.awaited[collidedData.terminal[row]] -= collidedData.value[row];
    }
  }
}
