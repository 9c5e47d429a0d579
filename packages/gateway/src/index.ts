export type { GatewayStats, SessionFigures, TappedPacket, WorkerStats } from "./api.ts";
export { type Gateway, type GatewayOptions, startGateway } from "./gateway.ts";
