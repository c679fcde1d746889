/** Few enough to pass as the arguments of one call. */
const bytesAtATime = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  let letters = "";
  for (let start = 0; start < bytes.length; start += bytesAtATime) {
    letters += String.fromCharCode(...bytes.subarray(start, start + bytesAtATime));
  }
  return btoa(letters);
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}
