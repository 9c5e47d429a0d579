export const combatTunables = {};
