/** The length of a frame: 60 Hz, in the whole milliseconds that Android's clock counts. */
export const FRAME_MS = 16;
