// Finds the call whose argument is being written, and the parameter that the cursor is at.
import type { SignatureHelp, SignatureHelpClientCapabilities } from "vscode-languageserver";
import type { Fact } from "../../analysis/facts.ts";
import { clausesOf } from "../../analysis/functions.ts";
import { optionsOf } from "../../analysis/options.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import { markupOf } from "../documents/markup.ts";
import { completionContextAt, placeholderIn } from "../documents/placeholder.ts";
import type { Workspace } from "../documents/workspace.ts";
import { Knowledge } from "../knowledge/knowledge.ts";
import { builtinSignature, clauseSignature, type Signature } from "./signatures.ts";

const MAX_SIGNATURES = 50;

/** What `node` is given to, if it is an argument. */
function calleeOf(node: AnyNode, known: Knowledge): Fact | undefined {
  const parent = known.module.parentOf(node);
  if (parent?.kind === "apply" && parent.argument === node) return known.factOf(parent.callee);
  if (parent?.kind === "index") return known.factBefore(parent);
  const isPiped = parent?.kind === "operation" && parent.first === node &&
    parent.rest[0].operator === "|>";
  return isPiped ? known.factOf(parent.rest[0].value) : undefined;
}

function signaturesOf(callee: Fact, known: Knowledge): Signature[] {
  return known.ask((meter) =>
    optionsOf(callee, meter).slice(0, MAX_SIGNATURES).flatMap((option) => {
      if (option.kind === "builtin") return [builtinSignature(option)];
      const clauses = option.kind === "closure" ? clausesOf(option, meter) : [];
      return clauses.slice(0, MAX_SIGNATURES).map((clause) => clauseSignature(clause, meter));
    })
  ) ?? [];
}

/** The index of the parameter for `part` of an argument, or -1 if the signature has none. */
function parameterFor(
  { parameters }: Signature,
  argument: AnyNode,
  part: AnyNode | undefined,
  word: string,
): number {
  if (parameters[0]?.step === undefined) return parameters.length - 1;
  if (argument.kind === "list") {
    const index = argument.items.findIndex((item) => item === part);
    return parameters.findIndex(({ step }) => step === index);
  }
  if (argument.kind !== "dict") return -1;
  const key = part?.kind === "entry" && part.key.name;
  const exact = parameters.findIndex(({ step }) => step === key);
  if (exact >= 0) return exact;
  // A key that is being typed is taken to be the first that it starts and the dict still lacks.
  const written = new Set<unknown>(
    argument.entries.map((one) => one.kind === "entry" && one.key.name),
  );
  return parameters.findIndex(({ step }) => `${step}`.startsWith(word) && !written.has(step));
}

export function signatureHelp(
  source: Source,
  offset: number,
  workspace: Workspace,
  { signatureInformation: client }: SignatureHelpClientCapabilities = {},
): SignatureHelp | null {
  const context = completionContextAt(source, offset);
  const module = context?.parse();
  if (!context || !module) return null;
  const known = new Knowledge(module, workspace);
  const word = source.text.slice(context.typed.start, offset).replace(/^"/, "");
  let part: AnyNode | undefined;
  for (
    let node: AnyNode | undefined = placeholderIn(module, context);
    node;
    [part, node] = [node, module.parentOf(node)]
  ) {
    const callee = calleeOf(node, known);
    const signatures = callee ? signaturesOf(callee, known) : [];
    if (signatures.length === 0) continue;
    const active = signatures.map((signature) => parameterFor(signature, node!, part, word));
    const activeSignature = Math.max(0, active.findIndex((at) => at >= 0));
    const formats = client?.documentationFormat;
    const hasOffsets = client?.parameterInformation?.labelOffsetSupport;
    return {
      activeSignature,
      activeParameter: Math.max(0, active[activeSignature]),
      signatures: signatures.map(({ label, parameters, docs }) => ({
        label,
        documentation: docs && markupOf([docs], formats),
        parameters: parameters.map(({ start, end, docs }) => ({
          label: hasOffsets ? [start, end] : label.slice(start, end),
          documentation: docs && markupOf([docs], formats),
        })),
      })),
    };
  }
  return null;
}
