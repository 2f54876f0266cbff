/** Changes the specifiers of a module's imports. Every line stays where it is. */
export async function replaceImports(text: string, moves: Readonly<Record<string, string>>): Promise<string> {
  if (Object.keys(moves).length === 0) return text;
  const { default: ts } = await import('typescript');
  // `pos` is that of the opening quote.
  return ts.preProcessFile(text).importedFiles.reduceRight((result, { fileName, pos }) => {
    if (!Object.hasOwn(moves, fileName) || !text.startsWith(fileName, pos + 1)) return result;
    return result.slice(0, pos) + JSON.stringify(moves[fileName]) + result.slice(pos + fileName.length + 2);
  }, text);
}
