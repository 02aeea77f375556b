x-app: &app
  image: example/shop:1.4 # pinned until the migration
  restart: always

services:
  # What customers reach.
  web:
    <<: *app
    ports: ["80:8080"]

  worker:
    <<: *app
    command: |
      ./migrate
      exec ./work --queue "${QUEUE}"
