// uPlot passes the browser's language to Intl as it loads. Some Linux machines report "C" or "en-US@posix",
// which Intl rejects.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en-GB' });
}
