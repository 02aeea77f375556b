// Builds dist/, which is what npm installs. npm runs this as it packs or installs from git.

function run(program: string, args: string[]): void {
  const { success, stderr } = new Deno.Command(program, { args }).outputSync();
  if (!success) throw new Error(`${program} failed: ${new TextDecoder().decode(stderr)}`);
}

try {
  Deno.removeSync("dist", { recursive: true });
} catch (error) {
  if (!(error instanceof Deno.errors.NotFound)) throw error;
}
Deno.mkdirSync("dist");
const tarball = "dist/packed.tgz";
run(Deno.execPath(), ["pack", "--allow-dirty", "--no-source-maps", "--output", tarball]);
run("tar", ["-xzf", tarball, "-C", "dist", "--strip-components=1"]);
for (const spare of ["packed.tgz", "package.json", "README.md", "LICENSE"]) {
  Deno.removeSync(`dist/${spare}`);
}
