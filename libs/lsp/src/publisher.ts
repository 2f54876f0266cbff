import { toLspDiagnostic } from '@jjlab/language';
import { type Diagnostic, inGrammar } from '@jjlab/model';
import type { Connection, Diagnostic as LspDiagnostic } from 'vscode-languageserver';

/** The URI of a file that a place names, by its path from the grammar's folder. */
export function uriOf(grammarUri: string, file: string | undefined): string {
  if (file === undefined) return grammarUri;
  const path = file.split('/').map(encodeURIComponent).join('/');
  // A URI such as `untitled:Untitled-1` has no folder.
  return /^[^:]+:\//.test(grammarUri) ? new URL(path, grammarUri).href : `${grammarUri}/../${path}`;
}

/** Editors differ in which characters they escape. */
export function isSameUri(a: string, b: string): boolean {
  try {
    return decodeURIComponent(a) === decodeURIComponent(b);
  } catch {
    return a === b;
  }
}

/**
 * Shows each diagnostic in its own file. An editor keeps only the last list for a URI, and grammars can share a Java
 * file, so that list holds what all open grammars find there.
 */
export class Publisher {
  /** By the URI of a grammar, and then by that of a file. */
  private readonly shown = new Map<string, Map<string, LspDiagnostic[]>>();

  constructor(
    private readonly connection: Connection,
    private readonly manual: URL | string | undefined,
  ) {}

  convert(grammarUri: string, diagnostic: Diagnostic): LspDiagnostic {
    return toLspDiagnostic(diagnostic, (file) => uriOf(grammarUri, file), this.manual);
  }

  /** Replaces all that was shown for a grammar. `version` is that of the grammar's own text. */
  publish(grammarUri: string, diagnostics: readonly Diagnostic[], version?: number): void {
    const byUri = new Map<string, LspDiagnostic[]>();
    for (const diagnostic of diagnostics) {
      const uri = uriOf(grammarUri, inGrammar(diagnostic).file);
      if (!byUri.has(uri)) byUri.set(uri, []);
      byUri.get(uri)?.push(this.convert(grammarUri, diagnostic));
    }
    const others = new Set([...(this.shown.get(grammarUri)?.keys() ?? []), ...byUri.keys()]);
    others.delete(grammarUri);
    if (byUri.size > 0) this.shown.set(grammarUri, byUri);
    else this.shown.delete(grammarUri);
    for (const uri of others) void this.connection.sendDiagnostics({ uri, diagnostics: this.allIn(uri) });
    void this.connection.sendDiagnostics({
      uri: grammarUri,
      version,
      diagnostics: byUri.get(grammarUri) ?? [],
    });
  }

  private allIn(uri: string): LspDiagnostic[] {
    const found = [...this.shown.values()].flatMap((byUri) => byUri.get(uri) ?? []);
    return [...new Map(found.map((it) => [JSON.stringify(it), it])).values()];
  }
}
