/** Hints must be drawn another way while a preview is on the screen. */
export const lastPreview = { isShown: false };

/** No window may change while Neovim waits for our completer. */
export const completer = { isWaiting: false };
