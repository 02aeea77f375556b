export const VERSION = "0.1.0";

export const HELP = `Ryan ${VERSION}: JSON plus variables, functions, patterns, types and imports.

Usage: ryan [OPTIONS] [FILE]                   evaluate FILE, or else standard input
       ryan fmt [--check] PATH...              format files, folders or - in the one style
       ryan check [--strict] [--json] PATH...  find mistakes, without evaluating
       ryan types [--bigint] FILE              print FILE's type aliases as TypeScript
       ryan repl                               evaluate as you type
       ryan lsp                                serve an editor, on standard input and output

"ryan" stands for "deno run PERMISSIONS cli.ts". For a file named fmt, write ./fmt.

Input:
  -c, --command        FILE is the code itself
      --hermetic       turn imports off
      --strict         treat warnings as errors

Output:
  -f, --format NAME    json (the default), yaml, yaml-stream, toml or text
      --compact        write JSON with no white space
      --sort-keys      sort keys; otherwise they stay as written
      --yaml-tags      write {"!Ref": "Name"} as the YAML tag !Ref Name
  -o, --output FILE    write to FILE; without --format, its extension decides
      --multi DIR      the result is a dict from path to value: write each under DIR
      --check          write nothing; list the files that are stale, and exit 1 if any is
      --depfile FILE   also write the dependencies, for Make or Ninja
      --watch          evaluate again whenever the file or an import changes
      --no-color       no colour, even on a terminal

Limits (sizes also as 512K, 64M, 1G):
      --max-steps N    calls, iterations and items touched    200000000
      --max-memory N   bytes allocated, in all                2G
      --max-depth N    nesting of syntax, values and calls    512
      --max-input N    bytes read                             256M
      --max-output N   bytes written                          256M

  -h, --help           show this
  -V, --version        show the version

Permissions:
  A program reaches only what you grant to Deno, and there is never a prompt.
  These flags go before cli.ts. With -c or -, none is needed.
      --allow-read=DIR    FILE, and the files that it imports
      --allow-env=NAME    import "env:NAME"
      --allow-write=DIR   --output, --multi, --depfile and fmt

Examples:
  deno run cli.ts -c '[n * n for n in range [1, 4]]'
  deno run --allow-read=config cli.ts config/main.ryan
  deno run --allow-read --allow-env=STAGE cli.ts --format yaml app.ryan
  deno run --allow-read --allow-write=out cli.ts --multi out cluster.ryan

Exit status: 0 on success, 1 for a fault in the program or its files, 2 for wrong usage.
`;
