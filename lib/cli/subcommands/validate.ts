import { Fault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { allOf, oneOf, plural } from "../../diagnostics/wording.ts";
import { DATA_FORMATS, type DataFormat, dataFormatOf, FORMATS } from "../../formats/table.ts";
import { pathWithin, resolve } from "../../loaders/paths.ts";
import type { YamlOptions } from "../../syntax/import_options.ts";
import { Groups } from "../../tools/policy/groups.ts";
import { policyFindings } from "../../tools/policy/policy_findings.ts";
import { type Documents, overBase, readData, runProgram } from "../../tools/validator/documents.ts";
import { ResourceTester } from "../../tools/validator/resources.ts";
import {
  type FindingAtPath,
  findingAtPath,
  type Target,
  validate as validateDocuments,
  type Validation,
} from "../../tools/validator/validate.ts";
import { PROBLEMS_SHOWN } from "../../types/mismatches/problems.ts";
import { PRIMITIVE_TYPES, type Type } from "../../types/type.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, yamlOptionsOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { infoOf } from "../reading/permitted.ts";
import { usageError } from "../terminal/exit.ts";
import { printStderrEscaped } from "../terminal/print.ts";
import { MAX_REPORTED, report, reportPrinter } from "./findings.ts";
import { DATA_FILES, inputsOf } from "./operands.ts";
import { checkPolicyFlags, groupDepthOf, loadPolicies } from "./policy_flags.ts";
import { SchemaOperand } from "./schema_operand.ts";
import { TypeFile } from "./type_file.ts";

type Format = DataFormat | "ryan";

function formatByExtension(path: string): Format | undefined {
  return /\.ryan$/i.test(path) ? "ryan" : dataFormatOf(path);
}

function formatNamed(name: string): Format {
  const format = formatByExtension(`.${name}`);
  if (format) return format;
  throw usageError(`--from takes ${oneOf([...DATA_FORMATS, "ryan"])}, not "${name}"`);
}

function unreadable(name: string, fault: Fault): FindingAtPath {
  return findingAtPath(fault.at(new Source(name, ""), WHOLE_MODULE), "unreadable");
}

/** Reads the files of one command line. */
class DocumentReader {
  readonly options: YamlOptions;

  constructor(private readonly invocation: Invocation, private readonly file: TypeFile) {
    const { flags } = invocation;
    this.options = yamlOptionsOf(flags);
    if (flags["ignore-tags"]) this.options.tags = true;
  }

  /** Each file has a budget of its own. It gives a finding if the file cannot be read. */
  read(input: Input, format: Format | undefined): Documents | FindingAtPath {
    const { file, invocation: { machine, importAccess } } = this;
    const { meter, variables } = file;
    const inputs = new Inputs(machine, importAccess());
    meter.refill();
    let source: Source;
    try {
      source = inputs.open(input, meter);
      if (!format) throw unknownExtension();
    } catch (error) {
      return unreadable(nameOf(input), toFault(error));
    }
    const evaluation = file.startEvaluation(inputs);
    try {
      return format === "ryan"
        ? runProgram(source, evaluation, variables)
        : readData(source, format, {
          ...this.options,
          isFromCommandLine: true,
          meter,
          codecs: LIBRARIES,
          onNotice: (notice, span) => evaluation.notices.report(notice, { source, ...span }),
        }, variables);
    } catch (error) {
      const fault = toFault(error).at(source, WHOLE_MODULE);
      return findingAtPath(fault, fault.kind);
    }
  }
}

function unknownExtension(): Fault {
  const extensions = [...DATA_FORMATS.flatMap((name) => FORMATS[name].extensions), "ryan"];
  const help = `it takes ${
    allOf(extensions.map((one) => `.${one}`))
  }; for another name, use --from`;
  return new Fault("import", "the extension of this file names no format", { help });
}

/** A quick test, so that most types of Ryan's own do not load the code for schemas. */
function mayBeImported({ shape }: Type): boolean {
  for (;;) {
    if (shape.kind === "constrained") shape = shape.base.shape;
    else if (shape.kind === "union" && shape.items.length > 0) shape = shape.items[0].shape;
    else return shape.kind === "imported";
  }
}

function targetOf(type: Type, { flags }: Invocation, { meter, variables }: TypeFile): Target {
  const ignoresUnknownKinds = flags["ignore-unknown-kinds"] ?? false;
  const kinds = mayBeImported(type) ? LIBRARIES.schemas.resourceKindsOf(type, meter) : undefined;
  if (ignoresUnknownKinds && !kinds) {
    throw usageError("--ignore-unknown-kinds needs a Kubernetes document, or its type `Resource`");
  }
  return {
    type,
    variables,
    libraries: LIBRARIES,
    resources: kinds || flags.kubernetes
      ? new ResourceTester(type, kinds, ignoresUnknownKinds, meter)
      : undefined,
    ignoresTags: flags["ignore-tags"] ?? false,
    problemsShown: flags.report === undefined ? PROBLEMS_SHOWN : MAX_REPORTED,
  };
}

/** The path of a file from the folder among `operands` that it was found in. */
function pathInFolder(input: Input, folders: string[]): string | undefined {
  if (input === "stdin") return undefined;
  const path = resolve(input.path);
  return folders.map((folder) => pathWithin(resolve(folder), path)).find(Boolean) || undefined;
}

function findingsIn(
  paths: string[],
  target: Target,
  file: TypeFile,
  invocation: Invocation,
): FindingAtPath[] {
  const { flags, machine } = invocation;
  const reader = new DocumentReader(invocation, file);
  // Kubernetes reads YAML as 1.1, where `yes` is a bool and `0644` is octal.
  if (target.resources) reader.options.version ??= "1.1";
  const from = flags.from === undefined ? undefined : formatNamed(flags.from);
  const base = flags.base === undefined
    ? undefined
    : reader.read({ path: flags.base }, formatByExtension(flags.base));
  if (base && "rule" in base) return [base];
  if (base && base.values.length > 1) throw usageError("--base takes a file with one document");
  const policies = loadPolicies(file, invocation);
  const groups = new Groups(groupDepthOf(flags));
  const findings: FindingAtPath[][] = [];
  function add(validation: Validation, path?: string, isProgram: boolean = false): void {
    findings.push(validation.findings);
    if (policies.length > 0) groups.add(validation, path, isProgram);
  }
  const failure = (finding: FindingAtPath): Validation => ({
    findings: [finding],
    judged: [],
    failed: undefined,
  });
  const inputs = inputsOf(machine, paths, ({ message, help }, folder) => {
    add(failure(unreadable(folder, new Fault("import", message, { help }))));
  }, DATA_FILES);
  const named = new Set(paths);
  const folders = paths.filter((path) =>
    path !== "-" && infoOf(machine, path, "target")?.kind === "folder"
  );
  for (const input of inputs) {
    // `--from` does not apply to a file that was found in a folder, because that file was selected
    // by its extension.
    const format = input === "stdin"
      ? from ?? "yaml"
      : from && named.has(input.path)
      ? from
      : formatByExtension(input.path);
    const own = reader.read(input, format);
    const validation = "rule" in own
      ? failure(own)
      : validateDocuments(base ? overBase(own, base, file.meter) : own, target, file.meter);
    add(validation, pathInFolder(input, folders), format === "ryan");
  }
  const { problemsShown } = target;
  const judging = { policies, problemsShown, isStrict: file.isStrict, limits: file.meter.limits };
  return [...findings, ...groups.all.map((group) => policyFindings(group, judging))].flat();
}

export function validate(invocation: Invocation): number {
  const { flags, operands } = invocation;
  const hasSchema = !flags["no-schema"];
  const paths = operands.slice(Number(hasSchema));
  checkPolicyFlags(flags);
  reportPrinter(flags);
  if (paths.length === 0) {
    throw usageError(
      hasSchema
        ? "expected a schema or a Ryan file with the type, and then the files to validate"
        : "expected the files to validate",
    );
  }
  const schema = hasSchema ? new SchemaOperand(operands[0], invocation) : undefined;
  if (schema?.isStdin && paths.includes("-")) {
    throw usageError("standard input can be read only once");
  }
  const file = schema?.file ?? new TypeFile(flags.policy![0], invocation);
  function run(type: Type): number {
    const target = targetOf(type, invocation, file);
    const exitCode = report("validate", findingsIn(paths, target, file, invocation), invocation);
    const skipped = target.resources?.skipped;
    if (skipped) printStderrEscaped(`skipped ${plural(skipped, "resource")} of unknown kind`);
    return exitCode;
  }
  return schema ? schema.use(run) : file.useNone(() => run(PRIMITIVE_TYPES.any));
}
