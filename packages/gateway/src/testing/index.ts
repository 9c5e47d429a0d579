export { Mirror } from "../spawns/mirror.ts";
export { connect } from "./raw-client.ts";
export { createWire } from "../ring-wire.ts";
