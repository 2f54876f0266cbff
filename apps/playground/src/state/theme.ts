import { remember, storageOf } from './storage';
import { Store } from './store';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

const KEY = 'jjlab.theme';

/** Style sheets go by `data-theme` on the root element, which is always `light` or `dark`. */
class Theme extends Store<{ choice: ThemeChoice; isDark: boolean }> {
  private readonly prefersDark = matchMedia('(prefers-color-scheme: dark)');

  constructor() {
    super({ choice: 'system', isDark: false });
    const load = (): void => {
      const stored = storageOf('localStorage')?.getItem(KEY);
      this.apply(THEME_CHOICES.find((choice) => choice === stored) ?? 'system');
    };
    load();
    window.addEventListener('storage', ({ key }) => key === KEY && load());
    this.prefersDark.addEventListener('change', () => this.apply(this.get().choice));
  }

  choose(choice: ThemeChoice): void {
    remember('localStorage', KEY, choice);
    this.apply(choice);
  }

  private apply(choice: ThemeChoice): void {
    const isDark = choice === 'system' ? this.prefersDark.matches : choice === 'dark';
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    this.set({ choice, isDark });
  }
}

export const theme = new Theme();
