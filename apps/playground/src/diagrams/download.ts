/** Long enough for any browser to have started the download. */
const KEEP_MILLISECONDS = 60_000;

export function download(fileName: string, content: BlobPart): void {
  const link = document.createElement('a');
  // With a type of text, some browsers add ".txt" to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
