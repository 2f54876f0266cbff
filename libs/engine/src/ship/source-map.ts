import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import remapping from '@jridgewell/remapping';
import { LineIndex } from '@jjlab/charstream';
import type { FinishedCode } from '@jjlab/compiler';

export interface MappedGrammar {
  /** How the map names it: a URL from the map's own place, or a path for a bundler. */
  address: string;
  text: string;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/**
 * The map from a module to its grammar, line by line. A line without an origin is mapped to nothing, so that a stack
 * trace does not blame the place before it. `further` is the map of JavaScript that was made from the module.
 */
export function mapToGrammar(code: FinishedCode, grammar: MappedGrammar, further?: string): SourceMap {
  const places = new LineIndex(grammar.text);
  const map = new GenMapping();
  // However the grammar was saved, the map is the same.
  const content = grammar.text.replace(/\r\n?/g, '\n');
  setSourceContent(map, grammar.address, content);
  let row = 0;
  code.text.split('\n').forEach((line, index) => {
    const offset = code.origins.get(index + 1);
    // To JavaScript, these characters end a line too.
    for (let count = line.split(/\r(?!$)|[\u2028\u2029]/).length; count > 0; count--, row++) {
      // What lies past the grammar is in a Java file.
      if (offset === undefined || offset > grammar.text.length) addSegment(map, row, 0);
      else addSegment(map, row, 0, grammar.address, places.lineAt(offset) - 1, places.columnAt(offset) - 1);
    }
  });
  const own = toEncodedMap(map);
  const { mappings } = further === undefined ? own : remapping([further, JSON.stringify(own)], () => null);
  return {
    version: 3,
    sources: [grammar.address],
    sourcesContent: [content],
    names: [],
    mappings: mappings as string,
  };
}
