// A new semester starts out in the browser's time zone.
const zones = document.querySelector('[data-zone-from-browser] #timeZone');
const own = Intl.DateTimeFormat().resolvedOptions().timeZone;

if (zones && [...zones.options].some(({ value }) => value === own)) zones.value = own;
