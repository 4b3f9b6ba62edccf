const BYTE_ORDER_MARKS: [bytes: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

/** As a browser does: by byte-order mark, then the header, then `@charset`, then the page's own encoding. */
export function decodeSheet(bytes: Uint8Array, contentType: string | null, pageEncoding: string): string {
  const labels = [
    BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte))?.[1],
    contentType?.match(/charset="?([^";\s]+)/i)?.[1],
    // Text that can say so in ASCII is not UTF-16.
    String.fromCharCode(...bytes.subarray(0, 64))
      .match(/^@charset "([^"]+)";/)?.[1]
      .replace(/^utf-16.*/i, 'utf-8'),
    pageEncoding,
  ];
  for (const label of labels) {
    try {
      if (label) return new TextDecoder(label).decode(bytes);
    } catch {
      // An unknown label gives way to the next.
    }
  }
  return new TextDecoder().decode(bytes);
}
