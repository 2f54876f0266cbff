import { expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java } from './grammars';

async function run(source, input: string) {
  const { runner, diagnostics } = await compileGrammar(source);
  expect(diagnostics.map(({ code, message }) => (code === 'other-dialect' ? code : message))).toEqual([
    'other-dialect',
  ]);
  const { output, error, skipped, assumptions } = runner!.parse(input);
  expect([error, ...skipped, ...assumptions]).toEqual([undefined]);
  return output;
}

test("JavaCC 8's Node is the class of all nodes, and Tree their interface", async () => {
  const grammar = java(
    `void S() : {} { Item() Item() { Walker.walk(jjtThis, jjtree.peekNode()); } <EOF> }
     void Item() : {} { <ID> { jjtThis.jjtSetValue(token.image); } }`,
    {
      options:
        'MULTI = true; VISITOR = true; SINGLE_TREE_FILE = false; NODE_DIRECTORY = "src"; VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME = true;',
    },
  );
  const files = {
    'ASTS.java': 'public class ASTS extends Node { public ASTS(int id) { super(id); } }',
    'Walker.java': `class Walker extends PDefaultVisitor {
      static void walk(Tree root, Node last) {
        last.jjtAccept(new Walker(), "item ");
        root.jjtAccept(new Walker(), "root ");
        new Node(last.getId()).dump("> ");
      }
      public Object visit(Node node, Object data) { System.out.println(data + "" + node); return null; }
      public Object visitASTItem(ASTItem node, Object data) { System.out.println(data + "" + node.jjtGetValue()); return null; }
    }`,
  };
  expect(await run({ grammar, files, fileName: 'P.jjt' }, 'a b')).toBe('item b\nroot S\n> Item\n');
});

test("JavaCC 8's token manager tells the roles of kinds, and reports an error for an action", async () => {
  const tokens = `SKIP : { " " } TOKEN : { <ID: "a"> { System.out.print(isToken(ID) + " " + isSkip(1) + " " + isMore(ID)); } | "'" { reportError(1); } }`;
  const grammar = java('void S() : {} { ( <ID> )* <EOF> }', { options: 'CODE_GENERATOR = "Java";', tokens });
  const { runner } = await compileGrammar({ grammar });
  expect(runner!.parse("a 'a")).toMatchObject({
    output: 'true true false',
    error: { kind: 'lexical' },
    skipped: [],
  });
});

test("ParserGeneratorCC's streams extend AbstractCharStream, and its parsers are never static", async () => {
  const members = `
    static class Twice extends AbstractCharStream {
      private int left;
      Twice() { super(5, 1, DEFAULT_BUF_SIZE); left = 2; }
      protected int streamRead(char[] buffer, int offset, int count) { buffer[offset] = 'x'; return left-- > 0 ? 1 : -1; }
      protected void streamClose() { System.out.print("closed "); }
    }
    public static void main(String[] args) throws Exception {
      AbstractCharStream given = new SimpleCharStream(System.in, java.nio.charset.StandardCharsets.UTF_8);
      new P(given).S();
      new P(new Twice()).S();
      System.out.print(TokenMgrException.class.getSuperclass().getSimpleName());
    }`;
  const action =
    'CharStream it = token_source.input_stream; System.out.println(it.getImage() + it.getBeginLine() + it.isTrackLineColumn());';
  const grammar = java(`void S() : {} { <ID> { ${action} } }`, { members });
  expect(await run({ grammar, settings: { main: 'P' } }, 'ab')).toBe(
    'ab1true\nclosed xx5true\nRuntimeException',
  );
});
