// Sends the service some requests, with a Map for its store. It prints demo.txt.
import { readFileSync } from "node:fs";
import { serviceOf } from "./service.ts";

const table = new Map<string, string>();
const service = serviceOf({
  get: (tenant, name) => Promise.resolve(table.get(JSON.stringify([tenant, name]))),
  set: (tenant, name, text) =>
    Promise.resolve(void table.set(JSON.stringify([tenant, name]), text)),
});

function send(method: string, path: string, body: string): Promise<Response> {
  return service(new Request(`http://localhost/${path}`, { method, body }));
}

async function ask(tenant: string, order: object): Promise<void> {
  const response = await send("POST", tenant, JSON.stringify(order));
  const { discount, error } = await response.json();
  console.log(`POST /${tenant} ${JSON.stringify(order)}`);
  if (!error) return console.log(response.status, `discount ${discount}`);
  console.log(response.status, `${error.kind}: ${error.message}`);
  for (const problem of error.problems) console.log(`    ${JSON.stringify(problem)}`);
}

for (const name of ["rule.ryan", "coupons.yaml"]) {
  await send("PUT", `acme/${name}`, readFileSync(new URL(name, import.meta.url), "utf8"));
}
await ask("acme", { total: 25, tier: "gold" });
await ask("acme", { total: 25, tier: "free", coupon: "WELCOME" });
await ask("acme", { total: 25, tier: "free" });
await ask("acme", { total: 25, tier: "glod" });

await send("PUT", "acme/coupons.yaml", "WELCOME: five");
await ask("acme", { total: 25, tier: "free", coupon: "WELCOME" });

await send("PUT", "greedy/rule.ryan", "\\_ -> sum range [0, 200_000]");
await ask("greedy", { total: 25, tier: "gold" });
