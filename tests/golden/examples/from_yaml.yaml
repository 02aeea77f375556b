services:
  web:
    image: example/shop:1.4
    restart: always
    ports:
      - "80:8080"
  worker-mail:
    image: example/shop:1.4
    restart: always
    command: |
      ./migrate
      exec ./work --queue mail
  worker-orders:
    image: example/shop:1.4
    restart: always
    command: |
      ./migrate
      exec ./work --queue orders
