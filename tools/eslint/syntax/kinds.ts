import { NotChecked } from "../../shared/lib";
import type { Kind, Node } from "./nodes";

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

const asWritten: Traits = { order: "as written" };
const itsOwn: Traits = { order: "its own" };
const never: Traits = { order: "never" };

/** ESTree, JSX and TypeScript. The compiler names each kind of typescript-eslint's parser that is missing here. */
const standardKinds: Record<Kind, Traits> = {
  AccessorProperty: { order: "as written", label: "key" },
  ArrayExpression: asWritten,
  ArrayPattern: asWritten,
  ArrowFunctionExpression: asWritten,
  AssignmentExpression: itsOwn,
  AssignmentPattern: itsOwn,
  AwaitExpression: asWritten,
  BinaryExpression: asWritten,
  BlockStatement: asWritten,
  BreakStatement: { order: "its own", label: "label" },
  CallExpression: itsOwn,
  CatchClause: asWritten,
  ChainExpression: asWritten,
  ClassBody: asWritten,
  ClassDeclaration: asWritten,
  ClassExpression: asWritten,
  ConditionalExpression: itsOwn,
  ContinueStatement: { order: "its own", label: "label" },
  DebuggerStatement: asWritten,
  Decorator: asWritten,
  DoWhileStatement: itsOwn,
  EmptyStatement: asWritten,
  ExportAllDeclaration: never,
  ExportDefaultDeclaration: asWritten,
  ExportNamedDeclaration: asWritten,
  ExportSpecifier: { order: "as written", label: "exported" },
  ExpressionStatement: asWritten,
  ForInStatement: itsOwn,
  ForOfStatement: itsOwn,
  ForStatement: itsOwn,
  FunctionDeclaration: asWritten,
  FunctionExpression: asWritten,
  Identifier: asWritten,
  IfStatement: itsOwn,
  ImportAttribute: never,
  ImportDeclaration: asWritten,
  ImportDefaultSpecifier: asWritten,
  ImportExpression: asWritten,
  ImportNamespaceSpecifier: asWritten,
  ImportSpecifier: { order: "as written", label: "imported" },
  JSXAttribute: { order: "as written", label: "name" },
  JSXClosingElement: never,
  JSXClosingFragment: asWritten,
  JSXElement: asWritten,
  JSXEmptyExpression: asWritten,
  JSXExpressionContainer: asWritten,
  JSXFragment: asWritten,
  JSXIdentifier: asWritten,
  JSXMemberExpression: { order: "as written", label: "property" },
  JSXNamespacedName: never,
  JSXOpeningElement: asWritten,
  JSXOpeningFragment: asWritten,
  JSXSpreadAttribute: asWritten,
  JSXSpreadChild: asWritten,
  JSXText: asWritten,
  LabeledStatement: { order: "as written", label: "label" },
  Literal: asWritten,
  LogicalExpression: itsOwn,
  MemberExpression: { order: "its own", label: "property" },
  MetaProperty: never,
  MethodDefinition: { order: "as written", label: "key" },
  NewExpression: asWritten,
  ObjectExpression: asWritten,
  ObjectPattern: asWritten,
  PrivateIdentifier: asWritten,
  Program: asWritten,
  Property: { order: "as written", label: "key" },
  PropertyDefinition: { order: "as written", label: "key" },
  RestElement: asWritten,
  ReturnStatement: itsOwn,
  SequenceExpression: asWritten,
  SpreadElement: asWritten,
  StaticBlock: asWritten,
  Super: asWritten,
  SwitchCase: asWritten,
  SwitchStatement: itsOwn,
  TSAbstractAccessorProperty: never,
  TSAbstractKeyword: never,
  TSAbstractMethodDefinition: never,
  TSAbstractPropertyDefinition: never,
  TSAnyKeyword: never,
  TSArrayType: never,
  TSAsExpression: asWritten,
  TSAsyncKeyword: never,
  TSBigIntKeyword: never,
  TSBooleanKeyword: never,
  TSCallSignatureDeclaration: never,
  TSClassImplements: never,
  TSConditionalType: never,
  TSConstructSignatureDeclaration: never,
  TSConstructorType: never,
  TSDeclareFunction: never,
  TSDeclareKeyword: never,
  TSEmptyBodyFunctionExpression: never,
  TSEnumBody: asWritten,
  TSEnumDeclaration: asWritten,
  TSEnumMember: { order: "as written", label: "id" },
  TSExportAssignment: asWritten,
  TSExportKeyword: never,
  TSExternalModuleReference: never,
  TSFunctionType: never,
  TSImportEqualsDeclaration: never,
  TSImportType: never,
  TSIndexSignature: never,
  TSIndexedAccessType: never,
  TSInferType: never,
  TSInstantiationExpression: asWritten,
  TSInterfaceBody: never,
  TSInterfaceDeclaration: never,
  TSInterfaceHeritage: never,
  TSIntersectionType: never,
  TSIntrinsicKeyword: never,
  TSLiteralType: never,
  TSMappedType: never,
  TSMethodSignature: never,
  TSModuleBlock: asWritten,
  TSModuleDeclaration: { order: "as written", label: "id" },
  TSNamedTupleMember: never,
  TSNamespaceExportDeclaration: never,
  TSNeverKeyword: never,
  TSNonNullExpression: asWritten,
  TSNullKeyword: never,
  TSNumberKeyword: never,
  TSObjectKeyword: never,
  TSOptionalType: never,
  TSParameterProperty: asWritten,
  TSPrivateKeyword: never,
  TSPropertySignature: never,
  TSProtectedKeyword: never,
  TSPublicKeyword: never,
  TSQualifiedName: never,
  TSReadonlyKeyword: never,
  TSRestType: never,
  TSSatisfiesExpression: asWritten,
  TSStaticKeyword: never,
  TSStringKeyword: never,
  TSSymbolKeyword: never,
  TSTemplateLiteralType: never,
  TSThisType: never,
  TSTupleType: never,
  TSTypeAliasDeclaration: never,
  TSTypeAnnotation: never,
  TSTypeAssertion: asWritten,
  TSTypeLiteral: never,
  TSTypeOperator: never,
  TSTypeParameter: never,
  TSTypeParameterDeclaration: never,
  TSTypeParameterInstantiation: never,
  TSTypePredicate: never,
  TSTypeQuery: never,
  TSTypeReference: never,
  TSUndefinedKeyword: never,
  TSUnionType: never,
  TSUnknownKeyword: never,
  TSVoidKeyword: never,
  TaggedTemplateExpression: asWritten,
  TemplateElement: asWritten,
  TemplateLiteral: asWritten,
  ThisExpression: asWritten,
  ThrowStatement: itsOwn,
  TryStatement: itsOwn,
  UnaryExpression: asWritten,
  UpdateExpression: asWritten,
  VariableDeclaration: asWritten,
  VariableDeclarator: itsOwn,
  WhileStatement: itsOwn,
  WithStatement: asWritten,
  YieldExpression: asWritten,
};

/** What the parsers of Astro, Svelte and Vue put among ordinary code. */
const frameworkKinds: Record<string, Traits> = {
  AstroDoctype: never,
  AstroFragment: asWritten,
  AstroHTMLComment: never,
  AstroRawText: never,
  AstroShorthandAttribute: { order: "as written", label: "name" },
  AstroTemplateLiteralAttribute: { order: "as written", label: "name" },
  SvelteReactiveStatement: { order: "as written", label: "label" },
  VFilter: asWritten,
  VFilterSequenceExpression: asWritten,
};

const traitsByKind = new Map(Object.entries({ ...standardKinds, ...frameworkKinds }));

export function traitsOf(node: Node): Traits | undefined {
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
