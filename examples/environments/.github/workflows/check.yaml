name: Check
on: [push, pull_request]
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # Add the step that installs `ryan` here, for example from a tarball that you keep.
      - run: ryan fmt --check .
      - run: ryan check --strict .
      - run: ryan test
      - run: ryan validate cluster.json manifests --policy std:kubernetes --strict
      - run: ryan --allow-read main.ryan -e TAG=1.4.2 --multi manifests --prune --check --diff
