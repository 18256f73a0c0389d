import { MediaQuery } from 'svelte/reactivity';

const KEY = 'theme';
const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

/** Follows the system until the user chooses the other shade. */
class Theme {
  #chosen = $state(localStorage.getItem(KEY));

  get shade(): 'light' | 'dark' {
    return (this.#chosen ? this.#chosen === 'dark' : systemIsDark.current) ? 'dark' : 'light';
  }

  toggle(): void {
    const wanted = this.shade === 'dark' ? 'light' : 'dark';
    this.#chosen = (wanted === 'dark') === systemIsDark.current ? null : wanted;
    if (this.#chosen) localStorage.setItem(KEY, this.#chosen);
    else localStorage.removeItem(KEY);
  }
}

export const theme = new Theme();
