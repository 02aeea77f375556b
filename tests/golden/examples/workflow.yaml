name: Test
"on":
  push:
    branches:
      - main
jobs:
  test-ubuntu-20:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "20"
      - run: |
          npm ci
          npm test
        env:
          TOKEN: ${{ secrets.TOKEN }}
  test-ubuntu-22:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
      - run: |
          npm ci
          npm test
        env:
          TOKEN: ${{ secrets.TOKEN }}
  test-macos-22:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
      - run: |
          npm ci
          npm test
