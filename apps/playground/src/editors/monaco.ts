// The one place that loads and sets up Monaco.
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import './monaco-features';
import { theme } from '../state/theme';
import {
  INPUT_ID,
  JAVA_FILE_ID,
  JAVACC_CONFIGURATION,
  javaccSyntax,
  javaFileSyntax,
  LANGUAGE_IDS,
} from './javacc-syntax';
import { DARK_THEME, LIGHT_THEME } from './themes';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const SYNTAXES = {
  [LANGUAGE_IDS.java]: javaccSyntax('java'),
  [LANGUAGE_IDS.typescript]: javaccSyntax('typescript'),
  [JAVA_FILE_ID]: javaFileSyntax(),
};

for (const [id, syntax] of Object.entries(SYNTAXES)) {
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, JAVACC_CONFIGURATION);
  monaco.languages.setMonarchTokensProvider(id, syntax);
}

monaco.languages.register({ id: INPUT_ID });

monaco.editor.defineTheme('jjlab-light', LIGHT_THEME);
monaco.editor.defineTheme('jjlab-dark', DARK_THEME);

function applyTheme(): void {
  monaco.editor.setTheme(theme.get().isDark ? 'jjlab-dark' : 'jjlab-light');
}

theme.subscribe(applyTheme);
applyTheme();

export { monaco };
