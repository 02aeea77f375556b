services:
  db:
    image: postgres:17
    environment:
      POSTGRES_DB: shop
  git:
    image: example/git:1.4
    ports:
      - "2222:22"
    restart: "no"
    depends_on:
      - db
  backup:
    image: example/backup:1.4
    ports:
      - "2223:22"
    restart: "no"
    depends_on:
      - db
