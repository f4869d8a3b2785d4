interface Layout {
  folder: string;
  id: string;
  monitor: string;
  gatewayPort: number;
  minPartBytes: number;
}

/** One replica of everything, in memory, with no authentication between the daemons. */
export function cephConfiguration({
  folder,
  id,
  monitor,
  gatewayPort,
  minPartBytes,
}: Layout): string {
  return `[global]
fsid = ${id}
mon host = ${monitor}
public addr = 127.0.0.1
cluster addr = 127.0.0.1
ms bind msgr1 = false
ms mon client mode = crc
auth cluster required = none
auth service required = none
auth client required = none

run dir = ${folder}
crash dir = ${folder}
admin socket =
log file =
log to stderr = true
mon cluster log to file = false
mon data = ${folder}/mon
mon data avail crit = 0

osd data = ${folder}/osd
osd objectstore = memstore
memstore device bytes = 8589934592
osd pool default size = 1
osd pool default pg num = 1
osd pool default pg autoscale mode = off
osd crush chooseleaf type = 0
paxos propose interval = 0.05

rgw data = ${folder}
rgw frontends = beast endpoint=127.0.0.1:${gatewayPort}
rgw multipart min part size = ${minPartBytes}
rgw thread pool size = 32
# A killed gateway stays subscribed to cache notices for a while, which would stall its successor.
rgw cache enabled = false
# Frees the memory of deleted objects within seconds, not hours.
rgw gc obj min wait = 5
rgw gc processor period = 10
`;
}
