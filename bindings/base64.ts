/** The built-in decoder, where there is one, takes a noticeable part off the page's start. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const builtIn = (Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> }).fromBase64;
  if (builtIn) return builtIn(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
