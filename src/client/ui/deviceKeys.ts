// The keys in `localStorage` that decide how the first screen is shown.
export const LANGUAGE_KEY = 'countersign:language';
export const THEME_KEY = 'countersign:theme';
export const UNFINISHED_SIGN_OUT_KEY = 'countersign:unfinished-sign-out';
