import { readFileSync } from "node:fs";
import { compile, type Limits, preload } from "@ryan-lang/ryan";
import type { Discount, Order } from "./contract.d.ts";

export interface Store {
  get(tenant: string, name: string): Promise<string | undefined>;
  set(tenant: string, name: string, text: string): Promise<void>;
}

export type Rule = (order: Order) => Discount;

const filename = "contract.ryan";
const contract = readFileSync(new URL(filename, import.meta.url), "utf8");
const limits: Limits = { steps: 100_000, memory: 8e6, depth: 64, input: 65_536, output: 1024 };

export async function compileRule(store: Store, tenant: string): Promise<Rule> {
  const outage = new AbortController();
  const signal = AbortSignal.any([outage.signal, AbortSignal.timeout(2000)]);
  const loader = await preload(contract, {
    resolve: (path) => path,
    load: (name) => store.get(tenant, name).catch((error) => void outage.abort(error)),
  }, { filename, limits, signal });
  return compile<Order, Discount>(contract, { filename, limits, loader, strict: true });
}
