// The workloads of policies: applications of four resources each, one file for each application.

const THREE_RULES = `let k8s = import "std:kubernetes";
let limits resources = [
    {at: c.name, message: "the container has no limits"}
    for r in resources for c in k8s.containers r if (c |> get ["resources", "limits"]) == null
];
{rules: {limits, ...k8s.rules |> pick ["unmatched-selector", "missing-config-map"]}}`;

/** The same three rules for conftest, which gets all the documents with `--combine`. */
const REGO = `package main
import rego.v1

resources := [r | some file in input; some r in [file.contents]]
deployments := [r | some r in resources; r.kind == "Deployment"]
apps := {[d.metadata.namespace, d.spec.template.metadata.labels.app] | some d in deployments}
configs := {[r.metadata.namespace, r.metadata.name] | some r in resources; r.kind == "ConfigMap"}

deny contains sprintf("%s has no limits", [d.metadata.name]) if {
  some d in deployments
  some c in d.spec.template.spec.containers
  not c.resources.limits
}
deny contains sprintf("%s selects nothing", [r.metadata.name]) if {
  some r in resources
  r.kind == "Service"
  not apps[[r.metadata.namespace, r.spec.selector.app]]
}
deny contains sprintf("%s lacks a ConfigMap", [d.metadata.name]) if {
  some d in deployments
  some v in d.spec.template.spec.volumes
  not configs[[d.metadata.namespace, v.configMap.name]]
}
`;

/** One application in fifty has each of three mistakes. Names repeat across namespaces. */
export function applicationAt(at) {
  const [name, namespace] = [`app${at % 25}`, `team${Math.floor(at / 25)}`];
  const head = (apiVersion, kind) =>
    `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata:\n  name: ${name}\n  namespace: ${namespace}\n`;
  const resources = at % 50 === 1 ? "requests" : "limits";
  return [
    `${head("apps/v1", "Deployment")}spec:
  selector:
    matchLabels:
      app: ${name}
  template:
    metadata:
      labels:
        app: ${name}
    spec:
      serviceAccountName: ${name}
      containers:
        - name: main
          image: example/${name}:1
          env:
            - name: LOG
              value: info
          ports:
            - name: http
              containerPort: 8080
          readinessProbe:
            httpGet:
              port: http
          resources:
            ${resources}:
              memory: 256Mi
          volumeMounts:
            - name: config
              mountPath: /config
      volumes:
        - name: config
          configMap:
            name: ${at % 50 === 2 ? "absent" : name}
`,
    `${head("v1", "Service")}spec:
  selector:
    app: ${at % 50 === 3 ? "absent" : name}
  ports:
    - port: 80
      targetPort: http
`,
    `${head("v1", "ConfigMap")}data:\n  mode: fast\n`,
    head("v1", "ServiceAccount"),
  ].join("---\n");
}

export function writePolicyWorkloads(write) {
  write("policies/three.ryan", THREE_RULES);
  write("policies/rego/three.rego", REGO);
  for (const apps of [500, 5000]) {
    for (let at = 0; at < apps; at++) write(`policies/${apps}/${at}.yaml`, applicationAt(at));
  }
}
