export const characterTunables = {};
