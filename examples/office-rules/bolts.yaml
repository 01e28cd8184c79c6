# An invented office standard: one rule of its own, and a stricter form of one that ships with ndscheck.
format: 1
basis: read

rules:
  - id: office.smallest-bolt
    title: Smallest structural bolt
    clause: Office standard 4.2
    when: fastener.type == "bolt"
    key: fastener.diameter
    let: {smallest (in): 0.625}
    provided: D
    required: smallest
    outcomes:
      - when: D < smallest
        verdict: fail
        message: The office uses no bolt under {required}, and this is {provided}.
        remedy: Use bolts of at least {required}.
      - {verdict: pass, message: "The {provided} bolt meets the office's least of {required}."}
    examples:
      given: {fastener.type: bolt}
      cases:
        - {given: {D: 0.5}, verdict: fail}
        - {given: {D: 0.625}, verdict: pass}
        - {verdict: incomplete}
        - {given: {fastener.type: nail}, verdict: not_applicable}

  # The same id as a shipped rule, so it replaces that rule.
  - id: factor.diaphragm
    title: Diaphragm factor
    clause: Office standard 4.5
    when: diaphragm
    outcomes:
      - {verdict: note, message: The office does not take the diaphragm increase.}
    examples:
      cases:
        - {given: {diaphragm: true}, verdict: note, expect: {C_di: null}}
