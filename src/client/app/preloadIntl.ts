// A separate entry, which runs while the app downloads. The first use of `Intl` loads time zone and
// locale data, which would otherwise delay the first render.
new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
(0).toLocaleString(undefined, { style: 'currency', currency: 'USD' });
