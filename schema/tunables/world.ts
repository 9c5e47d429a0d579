export const worldTunables = {};
