packages:
  - packages/*
  - examples/*
allowBuilds:
  node: true
permissions:
  ai:
    skills: false
