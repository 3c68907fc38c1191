# yaml-language-server: $schema=../../schemas/rdm.schema.json
categories: [Numerical computation and mathematical software]
license: MIT
tags: [advection, top hat]
authors:
  - { name: Josiah Carberry, orcid: 0000-0002-1825-0097 } # ORCID's own test record

software:
  title: Top hat solver
  description: One-dimensional advection with a flux-limited upwind scheme.

datasets:
  input:
    title: Top hat inputs
    description: The initial tracer, and the parameters of the run.
    license: CC-BY-4.0
    files: ['input/**']
  output:
    title: Top hat results
    description: The tracer at two times, and its maximum and integral at every step.
    license: CC-BY-4.0
    files: ['results/**']
    derived-from: [input]
