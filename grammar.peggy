// The grammar of Ryan. `deno task generate` turns it into lib/syntax/parser.generated.js.
//
// - A capitalised rule makes a node. A lower-case rule is a token.
// - The first token decides every choice between expressions, and a failure after it is final
//   (see Stuck), so no expression is parsed twice.
// - Runs of operators, bindings and `else if` are loops, so their length costs no stack.

{{
import { decodeUnicodeEscape, ESCAPES, numberLiteral, withLineFeeds } from "./literals.ts";
import { groupOperators } from "./precedence.ts";
import { closerAt, readBlock } from "./text_blocks.ts";
import { IMPORT_FORMATS, RESERVED_WORDS } from "./words.ts";
}}

{
  let build;
  // Peggy creates all its functions again for each parse, which takes longer than parsing a small
  // module. So parse.ts calls it only once, and receives a function that reuses them.
  options.onReady((startRule, text, builder, recordsFailures) => {
    input = text;
    build = builder;
    peg$currPos = peg$maxFailPos = 0;
    peg$maxFailExpected = [];
    peg$silentFails = recordsFailures ? 0 : 1;
    try {
      const tree = peg$startRuleFunctions[startRule]();
      if (tree === peg$FAILED || peg$currPos < input.length) throw failure();
      return tree;
    } finally {
      input = "";
      build = undefined;
    }
  });
  const failure = () => peg$currPos > peg$maxFailPos
    ? { offset: peg$currPos, expected: [] }
    : { offset: peg$maxFailPos, expected: peg$maxFailExpected };
  const operation = (first, run) => run.length === 0 ? first : groupOperators(first, run);
  // Unlike a spread, this leaves no spare capacity in the array, which matters in a large tree.
  const prepend = (first, rest) => first ? rest.toSpliced(0, 0, first) : [];
  const here = () => peg$currPos;
  const closes = (fence) => closerAt(input, peg$currPos, fence) >= 0;
  const remember = (node) => build.remembered.set(node.start, { node, next: here() });
  const touchesPrevious = () => input.charCodeAt(peg$currPos - 1) > 32;
}

Program
  = "\uFEFF"? _ @(EmptyBlock / Block)

PatternAlone
  = _ @Pattern

// ---- Blocks and bindings ----

EmptyBlock
  = !. { return { kind: "block", start: 0, end: 0, bindings: [], result: null }; }

Block
  = first:Binding rest:(";" _ @Binding)* result:(";" _ @(&operandStart @Expression)?)? {
      const bindings = [first, ...rest];
      const { end } = result ?? bindings.at(-1);
      return { kind: "block", start: offset(), end, bindings, result };
    }
  / result:Expression {
      return { kind: "block", start: offset(), end: result.end, bindings: [], result };
    }

Binding
  = let name:Name _ ![:=] parameter:Pattern body:RightSide {
      return { kind: "clause", start: offset(), end: body.end, name, parameter, body };
    }
  / let pattern:Pattern value:RightSide {
      return { kind: "let", start: offset(), end: value.end, pattern, value };
    }
  / type name:Name _ "=" _ InAlias definition:Type {
      return { kind: "alias", start: offset(), end: definition.end, name, type: definition };
    }
  / (let / type) @Stuck

RightSide
  = "=" _ @(&(let / type) Enter @Block Leave / Block)

// ---- Operators ----

Expression
  = @Chain (!if / &{ build.refuseGuard(here()); })

// An expression that an `if` without `then` may follow.
Guarded
  = value:Chain guard:Guard? { return { value, guard }; }

Guard
  = if @Condition

Condition
  = Remembered / Expression

// The first choice is a fast path: most values in a config are one token.
Chain
  = value:(Text / Number) _ &[,\]}] { build.charge(value.start); return value; }
  / Lambda
  / first:Unary run:(![,\]}] @Operand)* { return operation(first, run); }

Lambda
  = "\\" _ Enter parameter:(Pattern / Stuck) (arrow / Stuck) body:Chain Leave {
      return { kind: "lambda", start: offset(), end: body.end, parameter, body };
    }

// An import's default, which ends before a `|>`.
ChainToPipe
  = first:Unary run:(!"|>" @Operand)* { return operation(first, run); }

// The operand of `not`, which ends before a `|>`, an `and` or an `or`.
ChainToLogic
  = first:Unary run:(!("|>" / "and" / "or") @Operand)* { return operation(first, run); }

Operand
  = operator:Operator value:Unary {
      return { kind: "operand", start: offset(), end: value.end, operator, value };
    }

Operator
  = operator:operator _ {
      if (operator === "#") build.typeStart = here();
      return operator;
    }
  / not in { return "not in"; }

Unary
  = Application
  / "-" _ Enter operand:Unary Leave {
      return { kind: "negate", start: offset(), end: operand.end, operand };
    }
  / noValue
  / Stuck

// Here and in Postfix, the outer look-ahead avoids making an empty array for most operands.
Application
  = first:Postfix rest:(&argumentStart @(&argumentStart @Argument)*)? {
      return rest?.length ? build.application(first, rest) : first;
    }

// An `if` here starts a conditional if `then` follows its condition. Otherwise it is a guard, which
// is not an argument, and which ends every expression around it.
Argument
  = if Enter condition:Condition rest:(&then @Branches)? Leave
    &{ return rest || !remember(condition); } {
      return build.conditional(offset(), condition, rest);
    }
  / !if @(Postfix / Stuck)

Postfix
  = subject:Primary _ steps:(&[.a[] @(&[.a[] @Step _)*)? {
      build.charge(subject.start);
      if (!steps?.length) return subject;
      return { kind: "postfix", start: subject.start, end: steps.at(-1).end, subject, steps };
    }

Step
  = "." _ key:(BareKey / Stuck) {
      build.charge(offset());
      return { kind: "field", start: offset(), end: here(), key };
    }
  / as target:(castTarget / Stuck) {
      build.charge(offset());
      return { kind: "cast", start: offset(), end: here(), target };
    }
  / &"[" &{ return touchesPrevious(); } argument:(List / Stuck) {
      build.charge(offset());
      return { kind: "index", start: offset(), end: here(), argument };
    }

// ---- Operands ----

Primary
  = Text / Number / Name / Dict / List / Group / TemplateBlock / Template / Constant / TextBlock
  / Conditional / Import / Not / AnyBuiltin
  / &{ return build.typeStart === here(); } @Primitive

Name
  = name:name { return build.name(name, offset()); }

AnyBuiltin
  = "any" boundary { return build.name("any", offset()); }

Group
  = "(" _ Enter inner:(&(let / type) @Block / Expression) Leave ")" {
      return build.group(inner, offset(), here());
    }

Not
  = not Enter operand:ChainToLogic Leave {
      return { kind: "not", start: offset(), end: operand.end, operand };
    }

Conditional
  = if Enter condition:Expression rest:Branches Leave {
      return build.conditional(offset(), condition, rest);
    }

Branches
  = (then / Stuck) result:Expression (else / Stuck) arms:(@Arm (else / Stuck))* otherwise:Chain {
      return { result, arms, otherwise };
    }

Arm
  = if condition:Expression (then / Stuck) result:Expression {
      return { kind: "arm", start: offset(), end: result.end, condition, result };
    }

Import
  = import all:(&("all" boundary) "all" _)? path:(Text / noPath) format:(_ as @Format)?
    options:(&{ return format === "yaml" || format === "schema"; } _ &"{" @ImportOptions)?
    fallback:(_ or Enter @ChainToPipe Leave)? {
      const end = fallback?.end ?? here();
      const node = { kind: "import", start: offset(), end, path, format: format ?? "ryan", fallback };
      return build.import(all ? { ...node, all: true } : node, options);
    }

// Options are read from their nodes, so they must not take the fast path for plain data.
ImportOptions
  = &{ return build.isInOptions = true; } @(Dict / Stuck) !{ return build.isInOptions = false; }

Format "`json`, `jsonc`, `yaml`, `toml`, `schema`, `kubernetes`"
  = @word:$[a-z]+ boundary &{ return IMPORT_FORMATS.includes(word); }

// ---- Lists and dicts ----

List
  = "[" _ Enter first:(&itemStart @Item)? rest:(
      &{ return first && first.kind !== "spread"; } loops:Loop+ { return { loops }; }
      / &{ return first; } items:("," _ @(&itemStart @Item))* ("," _)? { return { items }; }
    )? Leave "]" {
      if (rest?.loops) return build.listFor(first, rest.loops, offset(), here());
      return { kind: "list", start: offset(), end: here(), items: prepend(first, rest?.items) };
    }

Item
  = value:(Spread / Data / Chain) guard:Guard? { return guard ? build.guarded(value, guard) : value; }

Dict
  = "{" _ Enter first:Entry? rest:(
      &{ return first; } loops:Loop+ { return { loops }; }
      / &{ return first; } entries:("," _ @Entry)* ("," _)? { return { entries }; }
    )? Leave "}" {
      if (rest?.loops) return build.dictFor(first, rest.loops, offset(), here());
      return build.dict(prepend(first, rest?.entries), offset(), here());
    }

Entry
  = key:Key _ ":" _ value:(Data / Chain) guard:Guard? { return build.entry(key, value, guard); }
  / &dots @Item
  / &operandStart head:Guarded value:(&{ return !head.guard; } ":" _ @Guarded)? {
      return value ? build.entry(head.value, value.value, value.guard) : build.loneKey(head);
    }

// A fast path for the evaluator: an item that is plain data is read straight to its value.
Data
  = &[[{] @node:("" { return build.data(here()); }) &{ return node && (peg$currPos = node.end); } _

Key
  = BareKey
  / name:string { return { kind: "key", start: offset(), end: here(), name }; }

BareKey
  = name:word { return { kind: "key", start: offset(), end: here(), name }; }

Spread
  = dots _ value:Chain { return { kind: "spread", start: offset(), end: value.end, value }; }

Loop
  = for pattern:(Pattern / Stuck) (loopIn / Stuck) items:Guarded {
      const { value, guard } = items;
      return { value: { kind: "loop", start: offset(), end: value.end, pattern, items: value }, guard };
    }

// ---- Patterns ----

Pattern
  = pattern:(Bind / Literal / Wildcard / ListPattern / DictPattern / noPattern) _ {
      build.charge(offset());
      return pattern;
    }

Bind
  = name:Name guard:(_ ":" _ InBind @Type)? {
      return { kind: "bind", start: offset(), end: (guard ?? name).end, name, type: guard };
    }

Wildcard
  = "_" boundary { return { kind: "wildcard", start: offset(), end: here() }; }

ListPattern
  = "[" _ Enter list:ListPatternBody Leave "]" {
      return { kind: "listPattern", start: offset(), end: here(), ...list };
    }

ListPatternBody
  = ".." _ items:("," _ @Pattern)* ("," _)? { return { items, rest: "start" }; }
  / items:Pattern|1.., "," _| open:Ellipsis { return { items, rest: open ? "end" : "none" }; }
  / "" { return { items: [], rest: "none" }; }

DictPattern
  = "{" _ Enter fields:PatternField|.., "," _| open:(&{ return fields.length; } @Ellipsis)? Leave "}" {
      return { kind: "dictPattern", start: offset(), end: here(), fields, open: open === true };
    }

// What follows the last item: `, ..` or at most a comma.
Ellipsis
  = dots:("," _ @(".." _)?)? { return dots !== null; }

PatternField
  = key:Key _ after:(":" _ @(&{ return build.isQuoted(key); } @Pattern / PatternOrType))?
    &{ return build.acceptsField(key, after); } fallback:Default? {
      return build.patternField(key, after, fallback);
    }

Default
  = "=" !"=" _ Enter @Expression Leave

// What follows `name:` in a dict pattern. Only here may the parser read some text a second time.
PatternOrType
  = depth:BeginTrial pattern:(!(name _ [,}=]) @Pattern &[,}])? &{ return build.endTrial(depth); }
    guard:(&{ return !pattern; } InPatternField @Type)? &{ return pattern || guard; } {
      if (guard && build.trials) remember(guard);
      return pattern ?? { guard };
    }
  / !{ return build.trials; } depth:BeginTrial pattern:(@Pattern "=")? &{ return build.endTrial(depth); }
    &{ return pattern && build.refusePatternWithDefault(pattern); }

// ---- Types ----

Type
  = Remembered
  / options:(@TypeOption _)|1.., "|" _| {
      if (options.length === 1) return options[0];
      return { kind: "unionType", start: offset(), end: options.at(-1).end, options };
    }

TypeOption
  = option:(Primitive / Literal / Dotted / Optional / Bracketed / Tuple / Record / DictType / noType)
    constraints:(_ where @(Constraint / noConstraint / Stuck))* {
      build.charge(offset(), constraints.length);
      return constraints.length === 0 ? option : build.constrained(option, constraints);
    }

Constraint
  = owner:TypeOwner @(Dotted / Dict / Group) &{ return build.typeOwner = owner; }

Primitive
  = name:$("any" / "null" / "bool" / "int" / "float" / "number" / "text") boundary {
      return { kind: "primitive", start: offset(), end: here(), name };
    }

// A name, with any `.key`s.
Dotted
  = subject:Name steps:(_ !".." &"." @Step)* {
      if (steps.length === 0) return subject;
      return { kind: "postfix", start: subject.start, end: here(), subject, steps };
    }

Optional
  = "?" _ Enter inner:Type Leave {
      return { kind: "optionalType", start: offset(), end: inner.end, type: inner };
    }

Bracketed
  = "[" _ Enter items:Type|1.., "," _| (&{ return items.length > 1; } "," _)? Leave "]" {
      if (items.length === 1) return { kind: "listType", start: offset(), end: here(), item: items[0] };
      return { kind: "tupleType", start: offset(), end: here(), items };
    }

Tuple
  = "(" _ Enter items:(@Type|1.., "," _| ("," _)?)? Leave ")" {
      return { kind: "tupleType", start: offset(), end: here(), items: items ?? [] };
    }

Record
  = "{" _ &recordStart Enter record:RecordBody Leave "}" {
      return { kind: "recordType", start: offset(), end: here(), ...record };
    }

RecordBody
  = fields:TypeField|1.., "," _| open:Ellipsis { return { fields, open }; }
  / dots:(".." _)? { return { fields: [], open: dots !== null }; }

TypeField
  = key:Key _ optional:("?" _)? ":" _ value:Type fallback:TypeDefault? {
      return build.typeField(key, optional !== null, value, fallback);
    }
  / dots _ base:(Dotted / Stuck) _ {
      build.charge(offset());
      return { kind: "typeSpread", start: offset(), end: base.end, type: base };
    }

// After a key of a dict pattern, `{port: int = 80}` is itself a pattern, and so never a type.
TypeDefault
  = &"=" owner:TypeOwner &{ return owner !== "patternField"; } @Default
    &{ return build.typeOwner = owner; }

DictType
  = "{" _ !recordStart Enter item:Type Leave "}" {
      return { kind: "dictType", start: offset(), end: here(), item };
    }

// ---- Literals ----

Literal
  = Text / Number / Constant

Constant
  = word:$("null" / "true" / "false") boundary {
      const value = word === "null" ? null : word === "true";
      return { kind: "constant", start: offset(), end: here(), value };
    }

Number
  = spelling:basedInt { return build.basedInt(spelling, offset()); }
  / spelling:number { return numberLiteral(spelling, offset()); }

Text
  = value:string { return { kind: "text", start: offset(), end: here(), value }; }

Template
  = "`" parts:(templateText / Interpolation)* ("`" / Stuck) {
      return { kind: "template", start: offset(), end: here(), parts };
    }

Interpolation
  = "${" _ Enter @Expression Leave ("}" / Stuck)

TextBlock
  = &'"' fence:Fence lines:(!{ return closes(fence); } @TextLine)* indent:$blank* {
      return readBlock(build, fence, lines, indent, offset(), peg$currPos += fence.length);
    }

Fence
  = &{ return build.fences.at(here()); } @$('"'+ / "`"+) blank* lineEnd

TextLine
  = lead:$blank* rest:$[^\n\r]* (lineEnd / Stuck) {
      build.charge(offset());
      return { start: offset(), lead, parts: rest ? [rest] : [] };
    }

TemplateBlock
  = &"`" fence:Fence lines:(!{ return closes(fence); } @TemplateLine)* indent:$blank* {
      return readBlock(build, fence, lines, indent, offset(), peg$currPos += fence.length);
    }

TemplateLine
  = lead:$blank* parts:(lineText / Interpolation)* (lineEnd / Stuck) {
      build.charge(offset());
      return { start: offset(), lead, parts };
    }

// ---- Tokens ----

string
  = '"' head:stringRun !{ return head === "" && build.fences.at(here() - 1); } @(
      '"' { return head; }
      / tail:(char:escape run:stringRun { return char + run; })* ('"' / Stuck) {
          return head + tail.join("");
        }
    )

stringRun
  = run:$[^"\\]* { return withLineFeeds(run); }

escape
  = "\\" char:["\\/bfnrt] { build.charge(offset()); return ESCAPES[char]; }
  / spelling:$("\\u" [dD] [89abAB] hex hex "\\u" hex hex hex hex / "\\u" hex hex hex hex) {
      build.charge(offset());
      return decodeUnicodeEscape(spelling) ?? build.refuseSurrogate(range());
    }
  / "\\" . { build.refuseEscape(range()); }

templateText
  = run:$[^`$\\]+ { build.charge(offset()); return withLineFeeds(run); }
  / templateCharacter

lineText
  = run:$[^$\\\n\r]+ { build.charge(offset()); return run; }
  / templateCharacter

templateCharacter
  = char:("\\" @[`$] / "\\" / @"$" !"{") { build.charge(offset()); return char; }

blank
  = [ \t]

lineEnd
  = "\r\n" / [\n\r]

number
  = $([+-]? [0-9] [0-9_]* ("." [0-9_]*)? ([eE] [+-]? [0-9] [0-9_]*)?)

// `0or x` is `0 or x`, so a digit must follow the prefix. Wrong digits are read too, to name them.
basedInt
  = $([+-]? "0" ("x" [0-9a-fA-F] / [ob] [0-9]) [0-9A-Za-z_]*)

hex
  = [0-9a-fA-F]

name "a name"
  = @word:word !{ return RESERVED_WORDS.has(word); }

word "a name"
  = $([A-Za-z_] [A-Za-z0-9_]*)

operator
  = $("|>" / "==" / "!=" / [<>] "="? / [-+%*/?#] / ("or" / "and" / "in") boundary)

castTarget "`int`, `float`, `text`"
  = @$("int" / "float" / "text") boundary

operandStart
  = [-+0-9"`([{\\] / !followingKeyword [A-Za-z_]

recordStart
  = "}" / ".." / Key _ ("?" _)? ":"

itemStart
  = operandStart / dots

// After an operand, a sign or `not in` is an operator.
argumentStart
  = !([-+] / not in) operandStart

// The keywords that cannot start an operand.
followingKeyword
  = ("and" / "or" / "then" / "else" / "let" / "for" / "in" / "as" / "type") boundary

arrow "`->`" = "->" _
dots = "..."
as = "as" boundary _
else "`else`" = "else" boundary _
for = "for" boundary _
if = "if" boundary _
import = "import" boundary _
in = "in" boundary _
loopIn "`in`" = in
let = "let" boundary _
not = "not" boundary _
or = "or" boundary _
then "`then`" = "then" boundary _
type = "type" boundary _
where = "where" boundary _

boundary
  = ![A-Za-z0-9_]

_
  = [ \t\n\r]* ("//" [^\n\r]* [ \t\n\r]*)*

// ---- Bookkeeping ----

Enter = &{ build.enter(here()); return true; }
Leave = &{ build.depth--; return true; }
InAlias = &{ return build.typeOwner = "alias"; }
InBind = &{ return build.typeOwner = "bind"; }
InPatternField = &{ return build.typeOwner = "patternField"; }
// An expression within a type may have types of its own, so the owner is restored after it.
TypeOwner = "" { return build.typeOwner; }
BeginTrial = "" { return build.beginTrial(); }

// The node that was read here before the parser backtracked. Parsing it again at each level of
// nesting would take exponential time.
Remembered
  = &{ return build.remembered.has(here()); } {
      const { node, next } = build.remembered.get(here());
      peg$currPos = next;
      return node;
    }

// Ends the parse with the farthest failure so far.
Stuck
  = &{ throw failure(); } .

// These never match. Their only use is to name what was expected, for an error message.
noValue "a value" = never
noConstraint "a constraint" = never
noPath "a path in double quotes" = never
noPattern "a pattern" = never
noType "a type" = never
never = &{ return false; } .
