name: CI
"on":
  push:
    branches:
      - main
  pull_request: {}
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
          cache: npm
      - run: npm ci
      - run: npm test | tee test.log
        shell: bash
      - name: Summarise
        if: ${{ !cancelled() }}
        run: |
          echo "### Tests of ${GITHUB_SHA::7}" >> "$GITHUB_STEP_SUMMARY"
          tail -n 20 test.log >> "$GITHUB_STEP_SUMMARY"
  staging:
    needs: test
    if: github.event_name == 'push'
    environment: staging
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
          cache: npm
      - run: npm ci
      - name: Deploy to staging
        env:
          TOKEN: ${{ secrets.STAGING_TOKEN }}
        run: |
          ./deploy.sh --stage staging --commit "$GITHUB_SHA"
          curl --fail --retry 5 https://staging.example.com/health
  production:
    needs: staging
    if: github.event_name == 'push'
    environment: production
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
          cache: npm
      - run: npm ci
      - name: Deploy to production
        env:
          TOKEN: ${{ secrets.PRODUCTION_TOKEN }}
        run: |
          ./deploy.sh --stage production --commit "$GITHUB_SHA"
          curl --fail --retry 5 https://production.example.com/health
