/** A 64-bit hash as text. It is not cryptographic, because `node:crypto` is slow to load. */
export function digest(bytes: Uint8Array): string {
  let a = 0x811c9dc5, b = bytes.length;
  for (let i = 0; i < bytes.length; i++) {
    a = Math.imul(a ^ bytes[i]!, 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x85ebca6b);
  }
  return [a, b].map((half) => (half >>> 0).toString(36).padStart(7, "0")).join("").toUpperCase();
}
