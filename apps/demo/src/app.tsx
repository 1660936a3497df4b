import { signal } from '@preact/signals';
import { DigitsPage } from './digits/digits-page.js';
import { show } from './tables/state/view.js';
import { DropAnywhere } from './tables/views/file-inputs.js';
import { TablesPage } from './tables/views/tables-page.js';
import { Icon } from './ui/icon.js';
import logo from './ui/logo.svg';
import { ThemeButton } from './ui/theme-button.js';

// The fragment names the page, so that any static host can serve the site from any path.
const hash = signal(location.hash);
addEventListener('hashchange', () => {
  hash.value = location.hash;
});

function goHome(): void {
  location.hash = 'tables';
  show('start');
}

export function App() {
  const isDigits = hash.value === '#digits';
  return (
    <>
      <header class="masthead">
        <button type="button" class="brand" aria-label="oade: start" onClick={goHome}>
          <img src={logo} alt="" width="22" height="22" />
          oade
        </button>
        <nav aria-label="Pages">
          <a href="#tables" aria-current={isDigits ? undefined : 'page'}>
            Tables
          </a>
          <a href="#digits" aria-current={isDigits ? 'page' : undefined}>
            Digits
          </a>
        </nav>
        <span class="promise">
          <Icon name="lock" /> Nothing leaves this device
        </span>
        <ThemeButton />
      </header>
      {isDigits ? <DigitsPage /> : <TablesPage />}
      <DropAnywhere />
    </>
  );
}
