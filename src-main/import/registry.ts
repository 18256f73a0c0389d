import type { TraceFormat } from './format.ts';
import { delimited } from './formats/delimited.ts';
import { ffprobe } from './formats/ffprobe.ts';
import { iperf3 } from './formats/iperf3.ts';
import { mrtg } from './formats/mrtg.ts';
import { pcap } from './formats/pcap.ts';
import { pcapng } from './formats/pcapng.ts';
import { rrdtool } from './formats/rrdtool.ts';
import { xlsx } from './formats/xlsx.ts';

/** The first that recognises a file reads it. */
export const FORMATS: TraceFormat[] = [pcap, pcapng, xlsx, mrtg, rrdtool, iperf3, ffprobe, delimited];
