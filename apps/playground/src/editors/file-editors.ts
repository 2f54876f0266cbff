import { JAVA_OPTIONS } from './options';
import { TextEditor } from './text-editor';

/** An editor for each further Java file, so that each keeps its undo history. One is made when first asked for. */
export class FileEditors {
  private readonly names = new Map<TextEditor, string>();

  constructor(private readonly onEdit: (name: string, text: string) => void) {}

  /** `text` is used only if the file has no editor yet. */
  open(name: string, text: string): TextEditor {
    const known = this.find(name);
    if (known) return known;
    const editor = new TextEditor(JAVA_OPTIONS);
    editor.load(text);
    editor.onEdit((edited) => this.onEdit(this.names.get(editor) ?? name, edited));
    this.names.set(editor, name);
    return editor;
  }

  rename(name: string, newName: string): void {
    const editor = this.find(name);
    if (editor) this.names.set(editor, newName);
  }

  close(name: string): void {
    const editor = this.find(name);
    if (editor && this.names.delete(editor)) editor.dispose();
  }

  closeAll(): void {
    for (const name of this.names.values()) this.close(name);
  }

  private find(name: string): TextEditor | undefined {
    return [...this.names].find(([, other]) => other === name)?.[0];
  }
}
