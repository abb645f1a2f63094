// uPlot hands the browser's language to Intl as it loads, and some Linux machines report "C" or "en-US@posix", which Intl refuses.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en-GB' });
}
