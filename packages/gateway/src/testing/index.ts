export { Mirror } from "../spawns/mirror.ts";
export { connect } from "./raw-client.ts";
