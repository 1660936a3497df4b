import { Icon } from './icon.js';

/** The page follows the system's theme until this is pressed. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

export const ThemeButton = () => (
  <button type="button" class="quiet square" aria-label="Switch between light and dark" onClick={switchTheme}>
    <Icon name="theme" />
  </button>
);
