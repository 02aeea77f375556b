warning: using the default: cannot import "env:STAGE": reading it needs --allow-env=STAGE
 --> examples/hello.ryan:9:13
  |
9 | let stage = import "env:STAGE" as text or "dev";
  |             ^^^^^^^^^^^^^^^^^^
services:
  - name: api
    port: 8080
    log: debug
    host: api.dev.example.com
  - name: web
    port: 3000
    host: web.dev.example.com
