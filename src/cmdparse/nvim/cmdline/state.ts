/** Hints must be drawn another way while a preview is on the screen. */
export const lastPreview = { isShown: false };
