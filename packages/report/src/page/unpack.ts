// The browser's side of pack.ts.
export async function unpackBytes(base64: string): Promise<Uint8Array> {
  const text = atob(base64);
  const deflated = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) deflated[i] = text.charCodeAt(i);
  const inflated = new Blob([deflated]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}

export async function unpackJson<T>(base64: string): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await unpackBytes(base64))) as T;
}
