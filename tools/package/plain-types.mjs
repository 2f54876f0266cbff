// The model's types are inferred from its schemas. Here they are spelled out, so that users' programs do not depend on zod's.
import ts from 'typescript';

/** The text that a field's schema has from `.describe()`. */
function descriptionOf(field) {
  let call = field.declarations?.[0]?.initializer;
  for (; call && ts.isAsExpression(call); call = call.expression);
  for (; call && ts.isCallExpression(call); call = call.expression.expression)
    if (call.expression.name?.text === 'describe') return call.arguments[0].text;
  return undefined;
}

/** The declarations of all the types that a file of schemas exports. */
export function plainTypesOf(file, checker) {
  const declared = file.statements.filter(
    (it) => ts.isTypeAliasDeclaration(it) || ts.isInterfaceDeclaration(it),
  );
  const names = new Map(declared.map((it) => [checker.getTypeAtLocation(it), it.name.text]));
  const refer = (type, indent) => names.get(type) ?? spell(type, indent);

  function spell(type, indent) {
    if (type.isUnion()) {
      const parts = type.types.filter((it) => !(it.flags & ts.TypeFlags.Undefined));
      const spelled = parts.map((it) =>
        it.flags & ts.TypeFlags.BooleanLiteral && hasBoth(parts) ? 'boolean' : refer(it, indent),
      );
      return [...new Set(spelled)].join(' | ');
    }
    if (checker.isArrayType(type)) return `Array<${refer(checker.getTypeArguments(type)[0], indent)}>`;
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
    if (type.getStringIndexType()) return `Record<string, ${refer(type.getStringIndexType(), indent)}>`;
    const inner = `${indent}  `;
    const fields = type.getProperties().map((field) => {
      const description =
        descriptionOf(field) ?? ts.displayPartsToString(field.getDocumentationComment(checker));
      const mark = field.flags & ts.SymbolFlags.Optional ? '?' : '';
      const line = `${inner}${field.name}${mark}: ${refer(checker.getTypeOfSymbol(field), inner)};\n`;
      return description ? `${inner}/** ${description} */\n${line}` : line;
    });
    return `{\n${fields.join('')}${indent}}`;
  }

  const hasBoth = (parts) => parts.filter((it) => it.flags & ts.TypeFlags.BooleanLiteral).length === 2;
  return declared
    .map((it) => {
      const type = checker.getTypeAtLocation(it);
      const isObject = type.flags & ts.TypeFlags.Object && !checker.isArrayType(type);
      // An interface can be extended by declaring it again, which a released program may do.
      return `export ${isObject ? `interface ${it.name.text}` : `type ${it.name.text} =`} ${spell(type, '')}\n`;
    })
    .join('');
}
