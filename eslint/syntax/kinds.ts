import { NotChecked } from "../lib";
import type { Node } from "./nodes";

// Every kind of node that the plugin knows. A kind that a later parser brings is missing here, and is never passed over.

interface Traits {
  /**
   * The order in which its parts run.
   *
   * - "as written": each part once, from left to right.
   * - "its own": it skips, repeats or reorders parts, or it jumps. flow/graph.ts must have a case for it.
   * - "never": none of it runs, as with a type. No name in it is a use.
   */
  order: "as written" | "its own" | "never";
  /** The field whose name is no use of a variable, such as the `b` of `a.b`, unless it is computed. Every other name is one. */
  label?: string;
}

/**
 * Some kinds, their order, and their label if they have one. Besides ESTree, JSX and TypeScript, it has what the parsers of
 * Astro, Svelte and Vue put among ordinary code.
 */
const table = [
  [
    `AssignmentExpression AssignmentPattern CallExpression ConditionalExpression DoWhileStatement ForInStatement
    ForOfStatement ForStatement IfStatement LogicalExpression ReturnStatement SwitchStatement ThrowStatement
    TryStatement VariableDeclarator WhileStatement`,
    "its own",
  ],
  ["BreakStatement ContinueStatement", "its own", "label"],
  ["MemberExpression", "its own", "property"],

  [
    `ArrayExpression ArrayPattern ArrowFunctionExpression AstroFragment AwaitExpression BinaryExpression
    BlockStatement CatchClause ChainExpression ClassBody ClassDeclaration ClassExpression DebuggerStatement
    Decorator EmptyStatement ExportDefaultDeclaration ExportNamedDeclaration ExpressionStatement FunctionDeclaration
    FunctionExpression Identifier ImportDeclaration ImportDefaultSpecifier ImportExpression ImportNamespaceSpecifier
    JSXClosingFragment JSXElement JSXEmptyExpression JSXExpressionContainer JSXFragment JSXIdentifier
    JSXOpeningElement JSXOpeningFragment JSXSpreadAttribute JSXSpreadChild JSXText Literal NewExpression
    ObjectExpression ObjectPattern PrivateIdentifier Program RestElement SequenceExpression SpreadElement
    StaticBlock Super SwitchCase TaggedTemplateExpression TemplateElement TemplateLiteral ThisExpression
    UnaryExpression UpdateExpression VFilter VFilterSequenceExpression VariableDeclaration WithStatement
    YieldExpression TSAsExpression TSEnumBody TSEnumDeclaration TSExportAssignment TSInstantiationExpression
    TSModuleBlock TSNonNullExpression TSParameterProperty TSSatisfiesExpression TSTypeAssertion`,
    "as written",
  ],
  ["ExportSpecifier", "as written", "exported"],
  ["TSEnumMember TSModuleDeclaration", "as written", "id"],
  ["ImportSpecifier", "as written", "imported"],
  ["AccessorProperty MethodDefinition Property PropertyDefinition", "as written", "key"],
  ["LabeledStatement SvelteReactiveStatement", "as written", "label"],
  ["AstroShorthandAttribute AstroTemplateLiteralAttribute JSXAttribute", "as written", "name"],
  ["JSXMemberExpression", "as written", "property"],

  [
    `AstroDoctype AstroHTMLComment AstroRawText ExportAllDeclaration ImportAttribute JSXClosingElement
    JSXNamespacedName MetaProperty TSAbstractAccessorProperty TSAbstractKeyword TSAbstractMethodDefinition
    TSAbstractPropertyDefinition TSAnyKeyword TSArrayType TSAsyncKeyword TSBigIntKeyword TSBooleanKeyword
    TSCallSignatureDeclaration TSClassImplements TSConditionalType TSConstructSignatureDeclaration TSConstructorType
    TSDeclareFunction TSDeclareKeyword TSEmptyBodyFunctionExpression TSExportKeyword TSExternalModuleReference
    TSFunctionType TSImportEqualsDeclaration TSImportType TSIndexSignature TSIndexedAccessType TSInferType
    TSInterfaceBody TSInterfaceDeclaration TSInterfaceHeritage TSIntersectionType TSIntrinsicKeyword TSLiteralType
    TSMappedType TSMethodSignature TSNamedTupleMember TSNamespaceExportDeclaration TSNeverKeyword TSNullKeyword
    TSNumberKeyword TSObjectKeyword TSOptionalType TSPrivateKeyword TSPropertySignature TSProtectedKeyword
    TSPublicKeyword TSQualifiedName TSReadonlyKeyword TSRestType TSStaticKeyword TSStringKeyword TSSymbolKeyword
    TSTemplateLiteralType TSThisType TSTupleType TSTypeAliasDeclaration TSTypeAnnotation TSTypeLiteral
    TSTypeOperator TSTypeParameter TSTypeParameterDeclaration TSTypeParameterInstantiation TSTypePredicate
    TSTypeQuery TSTypeReference TSUndefinedKeyword TSUnionType TSUnknownKeyword TSVoidKeyword`,
    "never",
  ],
] as const;

/** The compiler goes line by line, as it would give up on a hundred words in a row. */
type Words<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? Words<Line> | Words<Rest>
  : Text extends `${infer First} ${infer Rest}`
    ? First | Words<Rest>
    : Text;

const traitsByKind = new Map(
  table.flatMap(([kinds, order, label]) =>
    kinds.split(/\s+/).map((kind) => [kind as Words<typeof kinds>, { order, label }]),
  ),
);

export function traitsOf(node: Node): Traits | undefined {
  // This compiles only while the table has every kind that typescript-eslint's parser can give.
  return traitsByKind.get(node.type);
}

export function isUnknown(node: Node): boolean {
  return !traitsOf(node);
}

/** The verdict on a read depends on a node that may do anything. */
export class UnknownSyntax extends NotChecked {
  constructor(readonly node: Node) {
    super(node.type);
  }
}
