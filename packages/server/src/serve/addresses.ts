import { networkInterfaces } from "node:os";
import type { Config } from "@shardwright/schema/config";

const EVERYWHERE = "0.0.0.0";

/** The address that clients are told. A server bound to every interface names its first one that is not loopback. */
export function advertisedAddress({ advertise, bind }: Config): string {
  if (advertise || bind !== EVERYWHERE) return advertise ?? bind;
  const interfaces = Object.values(networkInterfaces()).flatMap((entries) => entries ?? []);
  return interfaces.find(({ family, internal }) => family === "IPv4" && !internal)?.address ?? "127.0.0.1";
}
