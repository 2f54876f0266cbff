import { readReference } from '../src';

export function referenceOf(rules: string, options?) {
  return readReference(
    { grammar: `PARSER_BEGIN(G) class G { /* inner */ } PARSER_END(G)\n${rules}` },
    options,
  );
}

export function productionOf(expansion: string, options?: { lookaheads?: boolean }) {
  const { productions, diagnostics } = referenceOf(`void S() : {} { ${expansion} }`, options);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return productions[0];
}

export function tokenOf(regex: string) {
  return referenceOf(`TOKEN : { <T: ${regex}> }`).tokenGroups[0].rules[0];
}
