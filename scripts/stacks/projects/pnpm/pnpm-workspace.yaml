packages:
  - packages/*
# Nothing is found by luck.
hoist: false
