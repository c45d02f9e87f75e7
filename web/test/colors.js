const palette = { R: [0xd5, 0x5e, 0x00], G: [0x00, 0x9e, 0x73], B: [0x00, 0x72, 0xb2] };

/** Names the light theme's color that a pixel has, or returns ''. */
export function colorName(pixel) {
  return Object.keys(palette).find((name) => palette[name].every((channel, i) => Math.abs(channel - pixel[i]) < 24)) ?? '';
}
