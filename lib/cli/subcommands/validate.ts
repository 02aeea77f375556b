import { Fault, toFault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { allOf, oneOf, plural } from "../../diagnostics/wording.ts";
import { DATA_FORMATS, type DataFormat, dataFormatOf, FORMATS } from "../../formats/table.ts";
import type { YamlOptions } from "../../syntax/import_options.ts";
import { ResourceTester } from "../../tools/validator/resources.ts";
import {
  type FindingAtPath,
  findingAtPath,
  type Target,
  validate as validateSource,
} from "../../tools/validator/validate.ts";
import type { Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, yamlOptionsOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { usageError } from "../terminal/exit.ts";
import { printStderrEscaped } from "../terminal/print.ts";
import { report } from "./findings.ts";
import { DATA_FILES, inputsOf } from "./operands.ts";
import { SchemaOperand } from "./schema_operand.ts";
import type { TypeFile } from "./type_file.ts";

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

function validateOne(
  input: Input,
  format: Format | undefined,
  inputs: Inputs,
  target: Target,
  file: TypeFile,
  options: YamlOptions,
): FindingAtPath[] {
  const { meter } = file;
  meter.refill();
  try {
    const source = inputs.open(input, meter);
    if (!format) {
      const extensions = [...DATA_FORMATS.flatMap((name) => FORMATS[name].extensions), "ryan"];
      const help = `it takes ${
        allOf(extensions.map((one) => `.${one}`))
      }; for another name, use --from`;
      throw new Fault("import", "the extension of this file names no format", { help });
    }
    const evaluation = file.startEvaluation(inputs);
    return validateSource(
      source,
      format,
      target,
      {
        ...options,
        isFromCommandLine: true,
        meter,
        codecs: LIBRARIES,
        onNotice: (notice, span) => evaluation.notices.report(notice, { source, ...span }),
      },
      evaluation,
      file.variables,
    );
  } catch (error) {
    return [unreadable(nameOf(input), toFault(error))];
  }
}

/** A quick test, so that most types of Ryan's own do not load the code for schemas. */
function mayBeImported({ shape }: Type): boolean {
  while (shape.kind === "union" && shape.items.length > 0) shape = shape.items[0].shape;
  return shape.kind === "imported";
}

function targetOf(type: Type, { flags }: Invocation, meter: Meter): Target {
  const ignoresUnknownKinds = flags["ignore-unknown-kinds"] ?? false;
  const kinds = mayBeImported(type) && LIBRARIES.schemas.resourceKindsOf(type, meter);
  if (kinds) {
    return { type, resources: new ResourceTester(type, kinds, ignoresUnknownKinds, meter) };
  }
  if (!ignoresUnknownKinds) return { type };
  throw usageError("--ignore-unknown-kinds needs a Kubernetes document, or its type `Resource`");
}

export function validate(invocation: Invocation): number {
  const { flags, operands: [operand, ...paths], machine, importAccess } = invocation;
  if (paths.length === 0) {
    throw usageError(
      "expected a schema or a Ryan file with the type, and then the files to validate",
    );
  }
  const schema = new SchemaOperand(operand, invocation);
  if (schema.isStdin && paths.includes("-")) {
    throw usageError("standard input can be read only once");
  }
  const options = yamlOptionsOf(flags);
  const from = flags.from === undefined ? undefined : formatNamed(flags.from);
  const named = new Set(paths);
  // `--from` does not apply to a file that was found in a folder, because that file was selected by
  // its extension.
  function formatOf(input: Input): Format | undefined {
    if (input === "stdin") return from ?? "yaml";
    return from && named.has(input.path) ? from : formatByExtension(input.path);
  }
  const { file } = schema;
  return schema.use((type) => {
    const target = targetOf(type, invocation, file.meter);
    // Kubernetes reads YAML as 1.1, where `yes` is a bool and `0644` is octal.
    if (target.resources) options.version ??= "1.1";
    const emptyFolders: FindingAtPath[] = [];
    const findings = inputsOf(machine, paths, ({ message, help }, folder) => {
      emptyFolders.push(unreadable(folder, new Fault("import", message, { help })));
    }, DATA_FILES)
      .flatMap((input) =>
        validateOne(
          input,
          formatOf(input),
          new Inputs(machine, importAccess()),
          target,
          file,
          options,
        )
      );
    const exitCode = report([...emptyFolders, ...findings], invocation);
    const skipped = target.resources?.skipped;
    if (skipped) printStderrEscaped(`skipped ${plural(skipped, "resource")} of unknown kind`);
    return exitCode;
  });
}
