import { CHECKSUM_BYTES } from "./protocol.ts";

const POLYNOMIAL = 0xedb88320;
/** Four tables of 256: what a byte adds to the CRC with none, one, two and three bytes after it. */
const TABLES = Int32Array.from({ length: 4 * 256 }, (_, at) => {
  let crc = at & 0xff;
  for (let bits = 8 * (1 + (at >> 8)); bits > 0; bits--) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  return crc;
});

const afterWord = (crc: number): number =>
  (TABLES[768 + (crc & 0xff)] as number) ^
  (TABLES[512 + ((crc >>> 8) & 0xff)] as number) ^
  (TABLES[256 + ((crc >>> 16) & 0xff)] as number) ^
  (TABLES[crc >>> 24] as number);

/** The low half of CRC-32 over the key and the datagram. For so few bytes, calling zlib's costs more than the sum. */
function checksumOf(datagram: Buffer, key: number): number {
  const end = datagram.length - CHECKSUM_BYTES;
  let crc = afterWord(~key);
  let at = 0;
  for (; at + 4 <= end; at += 4) {
    const low = (datagram[at] as number) | ((datagram[at + 1] as number) << 8);
    const high = (datagram[at + 2] as number) | ((datagram[at + 3] as number) << 8);
    crc = afterWord(crc ^ low ^ (high << 16));
  }
  for (; at < end; at++) crc = (crc >>> 8) ^ (TABLES[(crc ^ (datagram[at] as number)) & 0xff] as number);
  return ~crc & 0xffff;
}

/** Fills in the last two bytes. */
export function stamp(datagram: Buffer, key: number): Buffer {
  datagram.writeUInt16BE(checksumOf(datagram, key), datagram.length - CHECKSUM_BYTES);
  return datagram;
}

export function isStamped(datagram: Buffer, key: number): boolean {
  const end = datagram.length - CHECKSUM_BYTES;
  return end >= 2 && datagram.readUInt16BE(end) === checksumOf(datagram, key);
}
