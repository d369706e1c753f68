packages:
  - packages/*
  - playground
allowBuilds:
  node: true
  msw: false
permissions:
  tsdown:
    skills: false
