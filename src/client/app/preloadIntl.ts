// An entry of its own, which runs while the app downloads. The first use of `Intl` loads the time
// zone and the locale's data, which would otherwise hold up the first render.
new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
(0).toLocaleString(undefined, { style: 'currency', currency: 'USD' });
