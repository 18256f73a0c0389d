// 100 packetised voice sources on one link, in ns-3: OnOff over packet sockets, point-to-point, DropTail.
// Usage: voice SECONDS RUN. Prints the packets offered, the packets dropped and the processor seconds of the run.
#include <cstdio>
#include <cstdlib>
#include <ctime>

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/network-module.h"
#include "ns3/point-to-point-module.h"

using namespace ns3;

const int sources = 100, payloadBytes = 160, pppBytes = 2;

// OnOff sends a dropped packet again in place of its next one. With the link's header still on, it looks too long to have
// been sent, so it is sent again and again, growing each time, for the rest of the talkspurt: a third more is lost.
void removeHeader(Ptr<const Packet> dropped) { ConstCast<Packet>(dropped)->RemoveAtStart(pppBytes); }

int main(int, char** argv) {
  const double seconds = atof(argv[1]);
  RngSeedManager::SetRun(atoi(argv[2]));

  NodeContainer nodes(2);
  PointToPointHelper link;
  // The link is faster by its own header, so that it carries 2.6 Mb/s of payload.
  link.SetDeviceAttribute("DataRate", DataRateValue(DataRate(2600000ull * (payloadBytes + pppBytes) / payloadBytes)));
  // With the packet being sent, the system holds 100.
  link.SetQueue("ns3::DropTailQueue<Packet>", "MaxSize", StringValue("99p"));
  NetDeviceContainer devices = link.Install(nodes);
  devices.Get(0)->TraceConnectWithoutContext("MacTxDrop", MakeCallback(&removeHeader));
  PacketSocketHelper().Install(nodes);

  PacketSocketAddress destination;
  destination.SetSingleDevice(devices.Get(0)->GetIfIndex());
  destination.SetPhysicalAddress(devices.Get(1)->GetAddress());
  destination.SetProtocol(0x0800);
  OnOffHelper voice("ns3::PacketSocketFactory", destination);
  voice.SetAttribute("DataRate", StringValue("64kbps"));
  voice.SetAttribute("PacketSize", UintegerValue(payloadBytes));
  voice.SetAttribute("OnTime", StringValue("ns3::ExponentialRandomVariable[Mean=0.352]"));
  voice.SetAttribute("OffTime", StringValue("ns3::ExponentialRandomVariable[Mean=0.65]"));
  for (int i = 0; i < sources; i++) voice.Install(nodes.Get(0));

  const clock_t started = clock();
  Simulator::Stop(Seconds(seconds));
  Simulator::Run();
  const double elapsed = double(clock() - started) / CLOCKS_PER_SEC;

  const auto queue = DynamicCast<PointToPointNetDevice>(devices.Get(0))->GetQueue();
  const unsigned dropped = queue->GetTotalDroppedPackets();
  printf("%u %u %g\n", queue->GetTotalReceivedPackets() + dropped, dropped, elapsed);
  Simulator::Destroy();
}
