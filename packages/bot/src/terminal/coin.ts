export function coinText(copper: number): string {
  const parts = ["p", "g", "s", "c"].map((unit, index) => {
    const whole = Math.floor(copper / 100 ** (3 - index));
    return `${index === 0 ? whole : whole % 100}${unit}`;
  });
  return parts.filter((part) => !part.startsWith("0")).join(" ") || "0c";
}
