import { RyanError } from "@ryan-lang/ryan";
import { compileRule, type Rule, type Store } from "./rules.ts";

/** `PUT /TENANT/NAME` saves a module, and `POST /TENANT` gives the discount for an order. */
export function serviceOf(store: Store): (request: Request) => Promise<Response> {
  const rules = new Map<string, Promise<Rule>>();

  function ruleOf(tenant: string): Promise<Rule> {
    if (!rules.has(tenant)) {
      const rule = compileRule(store, tenant);
      rules.set(tenant, rule);
      rule.catch(() => rules.delete(tenant));
    }
    return rules.get(tenant)!;
  }

  return async (request) => {
    const [, tenant, name] = /^\/([^/]*)\/?(.*)/.exec(new URL(request.url).pathname)!;
    if (request.method === "PUT") {
      await store.set(tenant, name, await request.text());
      rules.delete(tenant);
      return new Response(null, { status: 204 });
    }
    const order = await request.json().catch(() => undefined);
    if (order === undefined) return new Response("the body must be JSON", { status: 400 });
    try {
      const rule = await ruleOf(tenant);
      return Response.json({ discount: rule(order) });
    } catch (error) {
      if (!(error instanceof RyanError)) throw error;
      return Response.json({ error }, { status: 422 });
    }
  };
}
