// The one place that loads and sets up Monaco.
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import { JAVACC_CONFIGURATION, javaccSyntax, LANGUAGE_IDS } from './javacc-syntax';
import { DARK_THEME, LIGHT_THEME } from './themes';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

for (const language of ['java', 'typescript'] as const) {
  const id = LANGUAGE_IDS[language];
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, JAVACC_CONFIGURATION);
  monaco.languages.setMonarchTokensProvider(id, javaccSyntax(language));
}

monaco.editor.defineTheme('jjlab-light', LIGHT_THEME);
monaco.editor.defineTheme('jjlab-dark', DARK_THEME);

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  monaco.editor.setTheme(prefersDark.matches ? 'jjlab-dark' : 'jjlab-light');
}

prefersDark.addEventListener('change', applyTheme);
applyTheme();

export { monaco };
