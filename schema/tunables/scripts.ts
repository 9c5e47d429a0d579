export const scriptsTunables = {};
