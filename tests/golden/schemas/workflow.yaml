# A small schema for the workflows of a CI service, with the shapes that make errors hard to word.
title: Workflow
type: object
required: ["on", jobs]
additionalProperties: false
properties:
  name: { type: string }
  "on":
    oneOf:
      - $ref: "#/definitions/event"
      - { type: array, minItems: 1, items: { $ref: "#/definitions/event" } }
      - type: object
        additionalProperties: false
        properties:
          push: { $ref: "#/definitions/filter" }
          pull_request: { $ref: "#/definitions/filter" }
  env: { $ref: "#/definitions/variables" }
  jobs:
    type: object
    additionalProperties: false
    patternProperties:
      "^[a-z][a-z0-9_-]*$":
        oneOf:
          - $ref: "#/definitions/call"
          - $ref: "#/definitions/job"
definitions:
  event:
    enum: [create, delete, fork, issues, pull_request, push, release, schedule]
  expression: { type: string, pattern: '^\$\{\{.*\}\}$' }
  variables: { type: object, additionalProperties: { type: [string, number] } }
  filter:
    type: [object, "null"]
    additionalProperties: false
    properties:
      branches: { type: array, items: { type: string } }
      branches-ignore: { type: array, items: { type: string } }
    not: { type: object, required: [branches, branches-ignore] }
  call:
    type: object
    required: [uses]
    additionalProperties: false
    properties:
      uses: { type: string }
      needs: { type: array, items: { type: string } }
  job:
    type: object
    required: [runs-on]
    additionalProperties: false
    properties:
      runs-on: { type: string }
      needs: { type: array, items: { type: string } }
      timeout-minutes:
        oneOf: [{ type: integer, minimum: 1 }, { $ref: "#/definitions/expression" }]
      cache:
        type: object
        required: [kind]
        properties: { kind: { enum: [folder, registry] } }
        if: { properties: { kind: { const: folder } } }
        then: { required: [path] }
        else: { required: [image] }
      steps: { type: array, items: { $ref: "#/definitions/step" } }
  step:
    type: object
    additionalProperties: false
    oneOf: [{ required: [uses] }, { required: [run] }]
    dependencies: { shell: [run] }
    properties:
      name: { type: string }
      uses: { type: string }
      run: { type: string }
      shell: { enum: [bash, pwsh, sh] }
      with: { $ref: "#/definitions/variables" }
