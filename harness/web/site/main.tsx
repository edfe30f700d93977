import { render } from 'preact';
import { loadLocale } from '../locale.ts';
import { App } from './app.tsx';

// Until a language has come, index.html says that the page has not loaded.
void loadLocale().then(() => {
  document.body.replaceChildren();
  render(<App />, document.body);
});
