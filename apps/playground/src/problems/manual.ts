import { type DiagnosticCode, helpUrl } from '@jjlab/model';

/** The build puts the manual beside the page. */
export function helpFor(code: DiagnosticCode): string {
  return helpUrl(code, new URL('manual/', document.baseURI));
}
