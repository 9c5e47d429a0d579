export { createWire } from "../ring-wire.ts";
export { Mirror } from "../spawns/mirror.ts";
export { connect } from "./raw-client.ts";
