alerts:
  - name: shop-is-down
    severity: page
    minuts: 5
