export const chatTunables = {};
